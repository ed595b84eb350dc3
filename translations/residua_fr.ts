<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>Dialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>NIfTI-MRS (*.nii.gz *.nii);;jMRUI text (*.txt);;LCModel (*.RAW *.H2O);;CSV (*.csv)</source>
        <translation>NIfTI-MRS (*.nii.gz *.nii);;Texte jMRUI (*.txt);;LCModel (*.RAW *.H2O);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>required</source>
        <translation>requis</translation>
    </message>
    <message>
        <source>Mirror the spectrum (data from jMRUI or pyAMARES)</source>
        <translation>Retourner le spectre (données de jMRUI ou pyAMARES)</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>The spectrometer frequency for this nucleus</source>
        <translation>La fréquence du spectromètre pour ce noyau</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>The spectral width, which is one over the dwell time</source>
        <translation>La largeur spectrale, inverse du pas d&apos;échantillonnage</translation>
    </message>
    <message>
        <source>Nucleus</source>
        <translation>Noyau</translation>
    </message>
    <message>
        <source>It sets the centre of the ppm axis</source>
        <translation>Il fixe le centre de l&apos;axe des ppm</translation>
    </message>
    <message>
        <source>How was it sampled?</source>
        <translation>Quel échantillonnage&#xa0;?</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>k-space</source>
        <translation>Espace k</translation>
    </message>
    <message>
        <source>Voxels of an image</source>
        <translation>Voxels d&apos;une image</translation>
    </message>
    <message>
        <source>The array holds</source>
        <translation>Le tableau contient</translation>
    </message>
    <message>
        <source>k-space is reconstructed before it is fitted</source>
        <translation>L&apos;espace k est reconstruit avant l&apos;ajustement</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Écrit&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>GlossaryTips</name>
    <message>
        <source>Shift+F1 looks up “%1” in the glossary.</source>
        <translation>Maj+F1 cherche « %1 » dans le glossaire.</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Residua manual</source>
        <translation>Manuel de Residua</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>PeakEditor</name>
    <message>
        <source>amplitude</source>
        <translation>amplitude</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>déplacement</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largeur</translation>
    </message>
</context>
<context>
    <name>Picture</name>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Ligne de base</translation>
    </message>
</context>
<context>
    <name>Publishing</name>
    <message>
        <source>Name the file .svg, .pdf or .png.</source>
        <translation>Donnez au fichier l&apos;extension .svg, .pdf ou .png.</translation>
    </message>
    <message>
        <source>A journal&apos;s single column is about 85 mm wide, and its page about 170 mm</source>
        <translation>Une colonne de revue fait environ 85 mm de large, et une page environ 170 mm</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Police</translation>
    </message>
    <message>
        <source>For all text in the figure</source>
        <translation>Pour tout le texte de la figure</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Taille de police</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Exporter le graphique</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>Exporter un rapport</translation>
    </message>
    <message>
        <source>The figure is too large for PNG. Choose PDF or SVG.</source>
        <translation>La figure est trop grande pour le PNG. Choisissez PDF ou SVG.</translation>
    </message>
</context>
<context>
    <name>Ratios</name>
    <message>
        <source>Ratios to</source>
        <translation>Rapports à</translation>
    </message>
    <message>
        <source>tCr, tNAA, tCho, Glx, or any entry of the basis</source>
        <translation>tCr, tNAA, tCho, Glx, ou toute entrée de la base</translation>
    </message>
</context>
<context>
    <name>SequenceForm</name>
    <message>
        <source>Ideal</source>
        <translation>Idéales</translation>
    </message>
    <message>
        <source>Sinc</source>
        <translation>Sinc</translation>
    </message>
    <message>
        <source>Optimised (SLR)</source>
        <translation>Optimisée (SLR)</translation>
    </message>
    <message>
        <source>Adiabatic (sech)</source>
        <translation>Adiabatique (sech)</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>D&apos;un fichier…</translation>
    </message>
    <message>
        <source>Shaped pulses are simulated with their slice gradients</source>
        <translation>Les impulsions modulées sont simulées avec leurs gradients de coupe</translation>
    </message>
    <message>
        <source>Import a pulse shape</source>
        <translation>Importer une forme d&apos;impulsion</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>It sets the pulse&apos;s bandwidth</source>
        <translation>Elle fixe la bande passante de l&apos;impulsion</translation>
    </message>
    <message>
        <source>Pulse-acquire</source>
        <translation>Impulsion simple</translation>
    </message>
    <message>
        <source>Spin echo, SPECIAL</source>
        <translation>Écho de spin, SPECIAL</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Séquence</translation>
    </message>
    <message>
        <source>The localisation sequence</source>
        <translation>La séquence de localisation</translation>
    </message>
    <message>
        <source>The first echo. Automatic is half of TE, and at most 14 ms for PRESS.</source>
        <translation>Le premier écho. En automatique, la moitié du TE, et au plus 14 ms pour PRESS.</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>The mixing time</source>
        <translation>Le temps de mélange</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>Excitation</translation>
    </message>
    <message>
        <source>Refocusing</source>
        <translation>Refocalisation</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positions</translation>
    </message>
    <message>
        <source>Points across each slice. With 1, the pulses select no slice.</source>
        <translation>Points dans l&apos;épaisseur de chaque coupe. Avec 1, les impulsions ne sélectionnent aucune coupe.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Porteuse</translation>
    </message>
    <message>
        <source>The shift whose slices are centred on the voxel</source>
        <translation>Le déplacement dont les coupes sont centrées sur le voxel</translation>
    </message>
    <message>
        <source>Pulse shapes (*.pta *.txt *.RF *.exc *.rfc *.inv);;All files (*)</source>
        <translation>Formes d&apos;impulsion (*.pta *.txt *.RF *.exc *.rfc *.inv);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open a sequence</source>
        <translation>Ouvrir une séquence</translation>
    </message>
    <message>
        <source>FSL-MRS, Pulseq or Residua (*.json *.seq)</source>
        <translation>FSL-MRS, Pulseq ou Residua (*.json *.seq)</translation>
    </message>
    <message>
        <source>Editing pulses</source>
        <translation>Impulsions d&apos;édition</translation>
    </message>
    <message>
        <source>At (ppm)</source>
        <translation>À (ppm)</translation>
    </message>
    <message>
        <source>One shift, or one for each band. With none, a sequence from a file keeps its own</source>
        <translation>Un déplacement, ou un par bande. Sans indication, une séquence lue d&apos;un fichier garde le sien</translation>
    </message>
    <message>
        <source>Shape…</source>
        <translation>Forme…</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>D&apos;un fichier</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussienne</translation>
    </message>
    <message>
        <source>Cut at 1 %</source>
        <translation>Coupée à 1 %</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bande passante</translation>
    </message>
    <message>
        <source>At half height, in place of what the length gives</source>
        <translation>À mi-hauteur, au lieu de ce que donne la longueur</translation>
    </message>
    <message>
        <source>First at</source>
        <translation>Première à</translation>
    </message>
    <message>
        <source>From the excitation. The second follows after half of TE</source>
        <translation>Depuis l&apos;excitation. La seconde suit après la moitié de TE</translation>
    </message>
    <message>
        <source>Back to built-in ones</source>
        <translation>Revenir aux séquences intégrées</translation>
    </message>
    <message>
        <source>Forgets these pulses</source>
        <translation>Oublie ces impulsions</translation>
    </message>
    <message>
        <source>Multiplies the amplitude of every pulse</source>
        <translation>Multiplie l&apos;amplitude de chaque impulsion</translation>
    </message>
</context>
<context>
    <name>SeriesStack</name>
    <message>
        <source>No inversion</source>
        <translation>Sans inversion</translation>
    </message>
    <message>
        <source>All TIs</source>
        <translation>Tous les TI</translation>
    </message>
    <message>
        <source>All spectra</source>
        <translation>Tous les spectres</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Say which peaks to fit, with --prior, --preset or --pick.</source>
        <translation>Indiquez les pics à ajuster, avec --prior, --preset ou --pick.</translation>
    </message>
    <message>
        <source>built-in prior knowledge: {0}</source>
        <translation>connaissances a priori intégrées&#xa0;: {0}</translation>
    </message>
    <message>
        <source>pick the peaks that stand this many noise SDs high</source>
        <translation>retenir les pics hauts d&apos;autant d&apos;écarts-types du bruit</translation>
    </message>
    <message>
        <source>Fit peaks with prior knowledge.</source>
        <translation>Ajuster des pics avec des connaissances a priori.</translation>
    </message>
    <message>
        <source>--{0} takes a number, not &apos;{1}&apos;.</source>
        <translation>--{0} attend un nombre, et non «&#xa0;{1}&#xa0;».</translation>
    </message>
    <message>
        <source>--{0} is given twice.</source>
        <translation>--{0} figure deux fois.</translation>
    </message>
    <message>
        <source>Name one input file, not {0}.</source>
        <translation>Indiquez un seul fichier d&apos;entrée, et non {0}.</translation>
    </message>
    <message>
        <source>--{0} is required.</source>
        <translation>--{0} est requis.</translation>
    </message>
    <message>
        <source>--{0} must be positive.</source>
        <translation>--{0} doit être positif.</translation>
    </message>
    <message>
        <source>--{0} takes a whole number from 0 up.</source>
        <translation>--{0} attend un entier positif ou nul.</translation>
    </message>
    <message>
        <source>--{0} takes two numbers, as in 4.4:4.9.</source>
        <translation>--{0} attend deux nombres, comme 4.4:4.9.</translation>
    </message>
    <message>
        <source>--{0} takes one of: {1}.</source>
        <translation>--{0} attend une valeur parmi&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>Give only one of --{0}.</source>
        <translation>Ne donnez qu&apos;une option parmi --{0}.</translation>
    </message>
    <message>
        <source>Warning: {0}</source>
        <translation>Avertissement&#xa0;: {0}</translation>
    </message>
    <message>
        <source>--{0} takes NAME=VALUE.</source>
        <translation>--{0} attend NAME=VALUE.</translation>
    </message>
    <message>
        <source>The basis has no entry named {0}.</source>
        <translation>La base n&apos;a pas d&apos;entrée nommée {0}.</translation>
    </message>
    <message>
        <source>{0:.4f} MHz, {1} points, {2:.6g} Hz</source>
        <translation>{0:.4f} MHz, {1} points, {2:.6g} Hz</translation>
    </message>
    <message>
        <source>macromolecules</source>
        <translation>macromolécules</translation>
    </message>
    <message>
        <source>OUT.BASIS for LCModel, or a folder of NIfTI-MRS files</source>
        <translation>OUT.BASIS pour LCModel, ou un dossier de fichiers NIfTI-MRS</translation>
    </message>
    <message>
        <source>fill the folder with jMRUI text files instead</source>
        <translation>remplir plutôt le dossier de fichiers texte jMRUI</translation>
    </message>
    <message>
        <source>add a spectrum; names that begin with MM or Mac are macromolecules</source>
        <translation>ajouter un spectre&#xa0;; les noms commençant par MM ou Mac sont des macromolécules</translation>
    </message>
    <message>
        <source>remove entries</source>
        <translation>supprimer des entrées</translation>
    </message>
    <message>
        <source>move an entry</source>
        <translation>décaler une entrée</translation>
    </message>
    <message>
        <source>scale an entry</source>
        <translation>mettre une entrée à l&apos;échelle</translation>
    </message>
    <message>
        <source>rename an entry</source>
        <translation>renommer une entrée</translation>
    </message>
    <message>
        <source>List, edit or convert a basis set.</source>
        <translation>Lister, modifier ou convertir une base.</translation>
    </message>
    <message>
        <source>Name a recipe, then the scans, a table of them, or a BIDS folder.</source>
        <translation>Indiquez une recette, puis les acquisitions, leur tableau ou un dossier BIDS.</translation>
    </message>
    <message>
        <source>--slices needs a recipe that makes maps.</source>
        <translation>--slices nécessite une recette qui produit des cartes.</translation>
    </message>
    <message>
        <source>--task counts from 1 to --tasks.</source>
        <translation>--task va de 1 à --tasks.</translation>
    </message>
    <message>
        <source>To start the jobs, run {0} with sh.</source>
        <translation>Pour lancer les tâches, exécutez {0} avec sh.</translation>
    </message>
    <message>
        <source>{0} scans, of which {1} were analysed now. The table is {2}.</source>
        <translation>{0} acquisitions, dont {1} viennent d&apos;être analysées. Le tableau est {2}.</translation>
    </message>
    <message>
        <source>{0} of them failed; the table says why.</source>
        <translation>Échecs&#xa0;: {0}&#xa0;; le tableau en donne la raison.</translation>
    </message>
    <message>
        <source>it gets results.csv and a file for each scan</source>
        <translation>il reçoit results.csv et un fichier par acquisition</translation>
    </message>
    <message>
        <source>treat each slice of a grid as a scan</source>
        <translation>traiter chaque coupe d&apos;une grille comme une acquisition</translation>
    </message>
    <message>
        <source>only write the scripts of a Slurm job array</source>
        <translation>écrire seulement les scripts d&apos;un tableau de tâches Slurm</translation>
    </message>
    <message>
        <source>into how many tasks the scans are dealt</source>
        <translation>le nombre de tâches entre lesquelles répartir les acquisitions</translation>
    </message>
    <message>
        <source>go on with the batch in this folder</source>
        <translation>reprendre le lot de ce dossier</translation>
    </message>
    <message>
        <source>do only this task</source>
        <translation>n&apos;effectuer que cette tâche</translation>
    </message>
    <message>
        <source>only join the finished results</source>
        <translation>réunir seulement les résultats terminés</translation>
    </message>
    <message>
        <source>Apply a recipe to a whole study.</source>
        <translation>Appliquer une recette à toute une étude.</translation>
    </message>
    <message>
        <source>Usage: residua-cli COMMAND [OPTIONS]</source>
        <translation>Usage&#xa0;: residua-cli COMMANDE [OPTIONS]</translation>
    </message>
    <message>
        <source>residua-cli COMMAND --help lists a command&apos;s options.</source>
        <translation>residua-cli COMMANDE --help liste les options d&apos;une commande.</translation>
    </message>
    <message>
        <source>Usage: residua-cli {0} {1}</source>
        <translation>Usage&#xa0;: residua-cli {0} {1}</translation>
    </message>
    <message>
        <source>There is no command &apos;{0}&apos;.</source>
        <translation>La commande «&#xa0;{0}&#xa0;» n&apos;existe pas.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Impossible d&apos;écrire sur la sortie standard.</translation>
    </message>
    <message>
        <source>Add --help for the usage.</source>
        <translation>Ajoutez --help pour afficher l&apos;usage.</translation>
    </message>
    <message>
        <source>Supply what is missing with {0}.</source>
        <translation>Fournissez ce qui manque avec {0}.</translation>
    </message>
    <message>
        <source>a scan of the first group; repeat it for each</source>
        <translation>une acquisition du premier groupe&#xa0;; à répéter pour chacune</translation>
    </message>
    <message>
        <source>a scan of the second group; repeat it for each</source>
        <translation>une acquisition du second groupe&#xa0;; à répéter pour chacune</translation>
    </message>
    <message>
        <source>the scans are pairs, in order: adds the paired t-test and the test-retest variability</source>
        <translation>les acquisitions sont appariées, dans l&apos;ordre&#xa0;: ajoute le test t apparié et la variabilité test-retest</translation>
    </message>
    <message>
        <source>compare only these</source>
        <translation>ne comparer que ceux-ci</translation>
    </message>
    <message>
        <source>Run a recipe on two groups of scans and compare them.</source>
        <translation>Appliquer une recette à deux groupes d&apos;acquisitions et les comparer.</translation>
    </message>
    <message>
        <source>Lorentzian {0} Hz, Gaussian {1} Hz, zero filling by {2}</source>
        <translation>Lorentzienne {0} Hz, gaussienne {1} Hz, remplissage de zéros par {2}</translation>
    </message>
    <message>
        <source>apodise with a Lorentzian of this width</source>
        <translation>apodiser par une lorentzienne de cette largeur</translation>
    </message>
    <message>
        <source>apodise with a Gaussian of this width</source>
        <translation>apodiser par une gaussienne de cette largeur</translation>
    </message>
    <message>
        <source>multiply the length by N</source>
        <translation>multiplier la longueur par N</translation>
    </message>
    <message>
        <source>Write a file in another format.</source>
        <translation>Écrire un fichier dans un autre format.</translation>
    </message>
    <message>
        <source>Write a simulated example.</source>
        <translation>Écrire un exemple simulé.</translation>
    </message>
    <message>
        <source>a project (.residua), or just the data in any format</source>
        <translation>un projet (.residua), ou les seules données dans tout format</translation>
    </message>
    <message>
        <source>assign EMCL and IMCL, and give their ratios</source>
        <translation>attribuer EMCL et IMCL, et donner leurs rapports</translation>
    </message>
    <message>
        <source>the paper&apos;s setting: 200 points, and narrow windows at 1.49 and 1.28 ppm</source>
        <translation>le réglage de l&apos;article&#xa0;: 200 points et des fenêtres étroites à 1.49 et 1.28 ppm</translation>
    </message>
    <message>
        <source>where to look for lines; may be repeated</source>
        <translation>où chercher les raies&#xa0;; peut être répété</translation>
    </message>
    <message>
        <source>how far the basis reaches beyond each window</source>
        <translation>de combien la base déborde de chaque fenêtre</translation>
    </message>
    <message>
        <source>how many points to use</source>
        <translation>le nombre de points à utiliser</translation>
    </message>
    <message>
        <source>how many lines to solve for; automatic by default</source>
        <translation>le nombre de raies à calculer&#xa0;; automatique par défaut</translation>
    </message>
    <message>
        <source>the angle between the muscle&apos;s fibres and the field</source>
        <translation>l&apos;angle entre les fibres du muscle et le champ</translation>
    </message>
    <message>
        <source>the unsuppressed water reference</source>
        <translation>la référence d&apos;eau non supprimée</translation>
    </message>
    <message>
        <source>save the lines as starting values for &apos;amares&apos;</source>
        <translation>enregistrer les raies comme valeurs initiales pour &apos;amares&apos;</translation>
    </message>
    <message>
        <source>Find lines by filter diagonalisation.</source>
        <translation>Trouver des raies par diagonalisation filtrée.</translation>
    </message>
    <message>
        <source>Quantify metabolites by linear combination.</source>
        <translation>Quantifier les métabolites par combinaison linéaire.</translation>
    </message>
    <message>
        <source>Water frames</source>
        <translation>Trames d&apos;eau</translation>
    </message>
    <message>
        <source>Show what a file holds.</source>
        <translation>Afficher le contenu d&apos;un fichier.</translation>
    </message>
    <message>
        <source>print one JSON object</source>
        <translation>afficher un seul objet JSON</translation>
    </message>
    <message>
        <source>a .BASIS file or a folder; otherwise one is simulated from the header</source>
        <translation>un fichier .BASIS ou un dossier&#xa0;; sinon la base est simulée d&apos;après l&apos;en-tête</translation>
    </message>
    <message>
        <source>the sequence to simulate it for</source>
        <translation>la séquence pour laquelle la simuler</translation>
    </message>
    <message>
        <source>the echo time, in place of the header&apos;s</source>
        <translation>le temps d&apos;écho, à la place de celui de l&apos;en-tête</translation>
    </message>
    <message>
        <source>the repetition time, in place of the header&apos;s</source>
        <translation>le temps de répétition, à la place de celui de l&apos;en-tête</translation>
    </message>
    <message>
        <source>leave out these entries</source>
        <translation>exclure ces entrées</translation>
    </message>
    <message>
        <source>fit only this part of the spectrum</source>
        <translation>n&apos;ajuster que cette partie du spectre</translation>
    </message>
    <message>
        <source>the baseline&apos;s degrees of freedom per ppm; automatic by default</source>
        <translation>les degrés de liberté par ppm de la ligne de base&#xa0;; automatique par défaut</translation>
    </message>
    <message>
        <source>auto, simulated or none</source>
        <translation>auto, simulated ou none</translation>
    </message>
    <message>
        <source>simulate no lipid signals</source>
        <translation>ne pas simuler de signaux lipidiques</translation>
    </message>
    <message>
        <source>use no soft ratios between metabolites</source>
        <translation>ne pas utiliser de rapports souples entre métabolites</translation>
    </message>
    <message>
        <source>keep the line shape a Voigt</source>
        <translation>garder une forme de raie de Voigt</translation>
    </message>
    <message>
        <source>fit no first-order phase</source>
        <translation>ne pas ajuster de phase d&apos;ordre 1</translation>
    </message>
    <message>
        <source>prior SD of each metabolite&apos;s shift</source>
        <translation>écart-type a priori du déplacement de chaque métabolite</translation>
    </message>
    <message>
        <source>prior SD of each metabolite&apos;s width</source>
        <translation>écart-type a priori de la largeur de chaque métabolite</translation>
    </message>
    <message>
        <source>how far off the reference may be</source>
        <translation>l&apos;erreur possible sur la référence</translation>
    </message>
    <message>
        <source>the concentration of visible water</source>
        <translation>la concentration d&apos;eau visible</translation>
    </message>
    <message>
        <source>the voxel&apos;s tissue fractions</source>
        <translation>les fractions tissulaires du voxel</translation>
    </message>
    <message>
        <source>the tissues&apos; water content</source>
        <translation>la teneur en eau des tissus</translation>
    </message>
    <message>
        <source>none, default, or a table with name, t1_ms and t2_ms</source>
        <translation>none, default, ou un tableau avec name, t1_ms et t2_ms</translation>
    </message>
    <message>
        <source>--{0} takes three numbers: grey matter, white matter and CSF.</source>
        <translation>--{0} attend trois nombres&#xa0;: substance grise, substance blanche et LCR.</translation>
    </message>
    <message>
        <source>Name at least one input file.</source>
        <translation>Indiquez au moins un fichier d&apos;entrée.</translation>
    </message>
    <message>
        <source>--basis and an output that ends in .BASIS go together.</source>
        <translation>--basis va de pair avec une sortie se terminant par .BASIS.</translation>
    </message>
    <message>
        <source>the MM spectrum in any format; with several files, their aligned mean</source>
        <translation>le spectre MM dans tout format&#xa0;; avec plusieurs fichiers, leur moyenne alignée</translation>
    </message>
    <message>
        <source>residual peaks of: {0}</source>
        <translation>pics résiduels de&#xa0;: {0}</translation>
    </message>
    <message>
        <source>constraints saved from another spectrum</source>
        <translation>contraintes enregistrées à partir d&apos;un autre spectre</translation>
    </message>
    <message>
        <source>fit the peaks against a smooth background that stays in the result</source>
        <translation>ajuster les pics sur un fond lisse qui reste dans le résultat</translation>
    </message>
    <message>
        <source>remove the peaks by HSVD instead</source>
        <translation>supprimer plutôt les pics par HSVD</translation>
    </message>
    <message>
        <source>first phase the spectrum and put its first peak at 0.9 ppm</source>
        <translation>phaser d&apos;abord le spectre et placer son premier pic à 0.9 ppm</translation>
    </message>
    <message>
        <source>write a noise-free sum of Voigt lines</source>
        <translation>écrire une somme de raies de Voigt sans bruit</translation>
    </message>
    <message>
        <source>likewise, as named groups in a basis</source>
        <translation>de même, en groupes nommés dans une base</translation>
    </message>
    <message>
        <source>give those lines lipids and a component at 3.65 ppm</source>
        <translation>ajouter à ces raies des lipides et une composante à 3.65 ppm</translation>
    </message>
    <message>
        <source>write this basis with the MM spectrum in it, to OUT.BASIS</source>
        <translation>écrire cette base, spectre MM inclus, dans OUT.BASIS</translation>
    </message>
    <message>
        <source>also write the peaks that were removed</source>
        <translation>écrire aussi les pics supprimés</translation>
    </message>
    <message>
        <source>Remove residual metabolites from a macromolecule spectrum.</source>
        <translation>Supprimer les métabolites résiduels d&apos;un spectre de macromolécules.</translation>
    </message>
    <message>
        <source>Name at least two spectra, and --water for each or for none.</source>
        <translation>Indiquez au moins deux spectres, et --water pour chacun ou pour aucun.</translation>
    </message>
    <message>
        <source>the first MM spectrum</source>
        <translation>le premier spectre MM</translation>
    </message>
    <message>
        <source>the second MM spectrum</source>
        <translation>le second spectre MM</translation>
    </message>
    <message>
        <source>a water reference; give one for each spectrum, in order</source>
        <translation>une référence d&apos;eau&#xa0;; une par spectre, dans l&apos;ordre</translation>
    </message>
    <message>
        <source>Fit a group with two MM spectra and test the differences.</source>
        <translation>Ajuster un groupe avec deux spectres MM et tester les différences.</translation>
    </message>
    <message>
        <source>There is no spectrum {0}: the data hold {1}.</source>
        <translation>Il n&apos;y a pas de spectre {0}&#xa0;: les données en contiennent {1}.</translation>
    </message>
    <message>
        <source>the inversion times, in place of the headers&apos;</source>
        <translation>les temps d&apos;inversion, à la place de ceux des en-têtes</translation>
    </message>
    <message>
        <source>a nulled scan at a long echo time</source>
        <translation>une acquisition à métabolites annulés, à temps d&apos;écho long</translation>
    </message>
    <message>
        <source>save the proposed peaks, for &apos;mm --prior&apos;</source>
        <translation>enregistrer les pics proposés, pour &apos;mm --prior&apos;</translation>
    </message>
    <message>
        <source>Propose residual peaks and the best TI from an inversion series.</source>
        <translation>Proposer les pics résiduels et le meilleur TI d&apos;après une série d&apos;inversion.</translation>
    </message>
    <message>
        <source>fit the sheet&apos;s g values, which are otherwise held</source>
        <translation>ajuster les valeurs g de la feuille, sinon fixées</translation>
    </message>
    <message>
        <source>fit an overall phase</source>
        <translation>ajuster une phase globale</translation>
    </message>
    <message>
        <source>time to add to that of the first sample</source>
        <translation>temps à ajouter à celui du premier échantillon</translation>
    </message>
    <message>
        <source>fit that time</source>
        <translation>ajuster ce temps</translation>
    </message>
    <message>
        <source>leave out the first N points</source>
        <translation>exclure les N premiers points</translation>
    </message>
    <message>
        <source>leave out the points after the Nth</source>
        <translation>exclure les points après le N-ième</translation>
    </message>
    <message>
        <source>weight the first N points with a quarter sine</source>
        <translation>pondérer les N premiers points par un quart de sinus</translation>
    </message>
    <message>
        <source>try N starts and keep the best</source>
        <translation>essayer N départs et garder le meilleur</translation>
    </message>
    <message>
        <source>the clean spectrum; its water reference goes to a _ref file</source>
        <translation>le spectre traité&#xa0;; sa référence d&apos;eau va dans un fichier _ref</translation>
    </message>
    <message>
        <source>do not align the transients</source>
        <translation>ne pas aligner les transitoires</translation>
    </message>
    <message>
        <source>align on this range</source>
        <translation>aligner sur cette plage</translation>
    </message>
    <message>
        <source>keep all transients</source>
        <translation>garder tous les transitoires</translation>
    </message>
    <message>
        <source>reject these transients too, counted from 1</source>
        <translation>rejeter aussi ces transitoires, comptés à partir de 1</translation>
    </message>
    <message>
        <source>keep these transients in any case</source>
        <translation>garder ces transitoires dans tous les cas</translation>
    </message>
    <message>
        <source>automatic, sum or difference</source>
        <translation>automatic, sum ou difference</translation>
    </message>
    <message>
        <source>do not correct eddy currents</source>
        <translation>ne pas corriger les courants de Foucault</translation>
    </message>
    <message>
        <source>do not remove residual water</source>
        <translation>ne pas supprimer l&apos;eau résiduelle</translation>
    </message>
    <message>
        <source>do not phase automatically</source>
        <translation>ne pas phaser automatiquement</translation>
    </message>
    <message>
        <source>do not reference automatically</source>
        <translation>ne pas référencer automatiquement</translation>
    </message>
    <message>
        <source>move the tallest peak near this shift onto it</source>
        <translation>amener sur ce déplacement le plus haut pic voisin</translation>
    </message>
    <message>
        <source>divide the bandwidth by N</source>
        <translation>diviser la bande passante par N</translation>
    </message>
    <message>
        <source>drop N points that precede the top of the echo</source>
        <translation>retirer N points précédant le sommet de l&apos;écho</translation>
    </message>
    <message>
        <source>Turn raw coils and transients into a clean spectrum.</source>
        <translation>Tirer un spectre propre des données brutes des antennes et des transitoires.</translation>
    </message>
    <message>
        <source>k-space of the head coil&apos;s water scan</source>
        <translation>espace k de l&apos;acquisition d&apos;eau de l&apos;antenne tête</translation>
    </message>
    <message>
        <source>propose the skull and brain masks, and remove lipid</source>
        <translation>proposer les masques du crâne et du cerveau, et supprimer les lipides</translation>
    </message>
    <message>
        <source>low-rank-tgv (the default), fixed-v, low-rank-tv, tgv or none</source>
        <translation>low-rank-tgv (par défaut), fixed-v, low-rank-tv, tgv ou none</translation>
    </message>
    <message>
        <source>the number of components; automatic by default</source>
        <translation>le nombre de composantes&#xa0;; automatique par défaut</translation>
    </message>
    <message>
        <source>a multiple of the weight that suits the measured noise</source>
        <translation>un multiple du poids adapté au bruit mesuré</translation>
    </message>
    <message>
        <source>the weight of TGV&apos;s second term; the paper has 0.25</source>
        <translation>le poids du second terme de la TGV&#xa0;; 0.25 dans l&apos;article</translation>
    </message>
    <message>
        <source>one norm for each component, as in the paper</source>
        <translation>une norme par composante, comme dans l&apos;article</translation>
    </message>
    <message>
        <source>the range from which the images are learnt</source>
        <translation>la plage sur laquelle les images sont apprises</translation>
    </message>
    <message>
        <source>how many coils are left after compression</source>
        <translation>le nombre d&apos;antennes restant après compression</translation>
    </message>
    <message>
        <source>the size of the lipid space; automatic by default</source>
        <translation>la dimension de l&apos;espace lipidique&#xa0;; automatique par défaut</translation>
    </message>
    <message>
        <source>remove lipid as the paper does, which lowers NAA</source>
        <translation>supprimer les lipides comme dans l&apos;article, ce qui réduit le NAA</translation>
    </message>
    <message>
        <source>keep 1 / X of k-space</source>
        <translation>garder 1 / X de l&apos;espace k</translation>
    </message>
    <message>
        <source>a phantom&apos;s true spectra, to report the errors</source>
        <translation>les vrais spectres d&apos;un fantôme, pour donner les erreurs</translation>
    </message>
    <message>
        <source>Reconstruct MRSI from multi-coil k-space.</source>
        <translation>Reconstruire une MRSI à partir d&apos;un espace k multi-antenne.</translation>
    </message>
    <message>
        <source>Write the simulated k-space of a head phantom.</source>
        <translation>Écrire l&apos;espace k simulé d&apos;un fantôme de tête.</translation>
    </message>
    <message>
        <source>it gets the k-space, water scans, masks and truth</source>
        <translation>il reçoit l&apos;espace k, les acquisitions d&apos;eau, les masques et la vérité terrain</translation>
    </message>
    <message>
        <source>the size of the matrix</source>
        <translation>la taille de la matrice</translation>
    </message>
    <message>
        <source>the number of coils</source>
        <translation>le nombre d&apos;antennes</translation>
    </message>
    <message>
        <source>the SD of the metabolites&apos; k-space over that of the noise</source>
        <translation>l&apos;écart-type de l&apos;espace k des métabolites sur celui du bruit</translation>
    </message>
    <message>
        <source>the scalp&apos;s amplitude over NAA&apos;s</source>
        <translation>l&apos;amplitude du scalp sur celle du NAA</translation>
    </message>
    <message>
        <source>the water&apos;s amplitude over NAA&apos;s</source>
        <translation>l&apos;amplitude de l&apos;eau sur celle du NAA</translation>
    </message>
    <message>
        <source>for the noise and the B0 map</source>
        <translation>pour le bruit et la carte B0</translation>
    </message>
    <message>
        <source>{0} has no scan {1}: it holds {2}.</source>
        <translation>{0} n&apos;a pas d&apos;acquisition {1}&#xa0;: il en contient {2}.</translation>
    </message>
    <message>
        <source>A project&apos;s data are read already, so flags for reading do not apply.</source>
        <translation>Les données d&apos;un projet sont déjà lues&#xa0;; les options de lecture ne s&apos;appliquent donc pas.</translation>
    </message>
    <message>
        <source>Name a recipe and a data file, or a project.</source>
        <translation>Indiquez une recette et un fichier de données, ou un projet.</translation>
    </message>
    <message>
        <source>where maps or a reconstruction go</source>
        <translation>la destination des cartes ou d&apos;une reconstruction</translation>
    </message>
    <message>
        <source>which of a project&apos;s scans, counted from 1</source>
        <translation>l&apos;acquisition du projet, comptée à partir de 1</translation>
    </message>
    <message>
        <source>Replay a saved recipe on a file, or rerun a project.</source>
        <translation>Rejouer une recette enregistrée sur un fichier, ou relancer un projet.</translation>
    </message>
    <message>
        <source>one of: {0}</source>
        <translation>au choix&#xa0;: {0}</translation>
    </message>
    <message>
        <source>the first echo of PRESS or semi-LASER</source>
        <translation>le premier écho de PRESS ou semi-LASER</translation>
    </message>
    <message>
        <source>the mixing time of STEAM</source>
        <translation>le temps de mélange de STEAM</translation>
    </message>
    <message>
        <source>its duration</source>
        <translation>sa durée</translation>
    </message>
    <message>
        <source>likewise</source>
        <translation>de même</translation>
    </message>
    <message>
        <source>points across each slice of a shaped pulse</source>
        <translation>points dans l&apos;épaisseur de chaque coupe d&apos;une impulsion modulée</translation>
    </message>
    <message>
        <source>the shift whose slices are centred on the voxel</source>
        <translation>le déplacement dont les coupes sont centrées sur le voxel</translation>
    </message>
    <message>
        <source>your own spin systems</source>
        <translation>vos propres systèmes de spins</translation>
    </message>
    <message>
        <source>-o and --output-te-ms go together.</source>
        <translation>-o et --output-te-ms vont de pair.</translation>
    </message>
    <message>
        <source>This model has no background.</source>
        <translation>Ce modèle n&apos;a pas de fond.</translation>
    </message>
    <message>
        <source>te_ms, ti_ms, tr_ms and averages of each spectrum, in place of the headers&apos;</source>
        <translation>te_ms, ti_ms, tr_ms et averages de chaque spectre, à la place de ceux des en-têtes</translation>
    </message>
    <message>
        <source>spectra to leave out, counted from 1</source>
        <translation>spectres à exclure, comptés à partir de 1</translation>
    </message>
    <message>
        <source>the files are subjects, each a whole series: fit their mean</source>
        <translation>les fichiers sont des sujets, chacun une série entière&#xa0;: ajuster leur moyenne</translation>
    </message>
    <message>
        <source>a model saved from the workbench, or with --save-background</source>
        <translation>un modèle enregistré depuis l&apos;atelier, ou avec --save-background</translation>
    </message>
    <message>
        <source>the paper&apos;s restriction level; 3 by default</source>
        <translation>le niveau de restriction de l&apos;article&#xa0;; 3 par défaut</translation>
    </message>
    <message>
        <source>no metabolites</source>
        <translation>sans métabolites</translation>
    </message>
    <message>
        <source>mono, a, b, published or none</source>
        <translation>mono, a, b, published ou none</translation>
    </message>
    <message>
        <source>each (the default), along-te or none</source>
        <translation>each (par défaut), along-te ou none</translation>
    </message>
    <message>
        <source>fit the efficiency of the inversion</source>
        <translation>ajuster l&apos;efficacité de l&apos;inversion</translation>
    </message>
    <message>
        <source>the assumed tCr; 8.1 by default</source>
        <translation>la tCr supposée&#xa0;; 8.1 par défaut</translation>
    </message>
    <message>
        <source>put the levels, or the backgrounds, side by side</source>
        <translation>mettre côte à côte les niveaux, ou les fonds</translation>
    </message>
    <message>
        <source>save the model with the fitted background held, for other data</source>
        <translation>enregistrer le modèle en figeant le fond ajusté, pour d&apos;autres données</translation>
    </message>
    <message>
        <source>write the background as a spectrum, for &apos;basis --add&apos;</source>
        <translation>écrire le fond sous forme de spectre, pour &apos;basis --add&apos;</translation>
    </message>
    <message>
        <source>its echo time</source>
        <translation>son temps d&apos;écho</translation>
    </message>
    <message>
        <source>Fit a series over TE and TI for concentrations, T1 and T2.</source>
        <translation>Ajuster une série en TE et TI pour obtenir concentrations, T1 et T2.</translation>
    </message>
    <message>
        <source>spectrometer frequency, for a file that lacks it</source>
        <translation>fréquence du spectromètre, si le fichier ne la donne pas</translation>
    </message>
    <message>
        <source>spectral width, for a file that lacks it</source>
        <translation>largeur spectrale, si le fichier ne la donne pas</translation>
    </message>
    <message>
        <source>such as 31P; 1H if the file does not say</source>
        <translation>par exemple 31P&#xa0;; 1H si le fichier ne dit rien</translation>
    </message>
    <message>
        <source>the shift at the centre of the spectrum</source>
        <translation>le déplacement au centre du spectre</translation>
    </message>
    <message>
        <source>mirror data that have the other sign convention</source>
        <translation>retourner les données qui suivent l&apos;autre convention de signe</translation>
    </message>
    <message>
        <source>average the transients as they are</source>
        <translation>moyenner les transitoires tels quels</translation>
    </message>
    <message>
        <source>remove this range by HSVD; may be repeated</source>
        <translation>supprimer cette plage par HSVD&#xa0;; peut être répété</translation>
    </message>
    <message>
        <source>zero-order phase to apply</source>
        <translation>phase d&apos;ordre 0 à appliquer</translation>
    </message>
    <message>
        <source>first-order phase, as time added to that of the first sample</source>
        <translation>phase d&apos;ordre 1, en temps ajouté à celui du premier échantillon</translation>
    </message>
    <message>
        <source>move the spectrum by this much</source>
        <translation>décaler le spectre de cette valeur</translation>
    </message>
    <message>
        <source>use only this FID, counted from 1</source>
        <translation>n&apos;utiliser que ce FID, compté à partir de 1</translation>
    </message>
    <message>
        <source>save the results as a table</source>
        <translation>enregistrer les résultats dans un tableau</translation>
    </message>
    <message>
        <source>fit every FID in the file</source>
        <translation>ajuster chaque FID du fichier</translation>
    </message>
    <message>
        <source>include the correlation matrix in the JSON</source>
        <translation>inclure la matrice de corrélation dans le JSON</translation>
    </message>
    <message>
        <source>instead, refit the result N times under fresh noise, and report bias and scatter</source>
        <translation>à la place, réajuster le résultat N fois avec un nouveau bruit, et donner biais et dispersion</translation>
    </message>
    <message>
        <source>the SNRs for that; by default around the data&apos;s</source>
        <translation>les RSB pour cela&#xa0;; par défaut autour de celui des données</translation>
    </message>
    <message>
        <source>save the spectrum, fit, residual and components as CSV</source>
        <translation>enregistrer spectre, ajustement, résidu et composantes en CSV</translation>
    </message>
    <message>
        <source>save all settings, for &apos;run&apos; and &apos;batch&apos;</source>
        <translation>enregistrer tous les réglages, pour &apos;run&apos; et &apos;batch&apos;</translation>
    </message>
    <message>
        <source>save data and settings, for the workbench</source>
        <translation>enregistrer données et réglages, pour l&apos;atelier</translation>
    </message>
    <message>
        <source>save a self-contained report</source>
        <translation>enregistrer un rapport autonome</translation>
    </message>
    <message>
        <source>k-space of the body coil&apos;s water scan</source>
        <translation>espace k de l&apos;acquisition d&apos;eau de l&apos;antenne corps</translation>
    </message>
    <message>
        <source>the scalp&apos;s voxels, for lipid removal</source>
        <translation>les voxels du scalp, pour la suppression des lipides</translation>
    </message>
    <message>
        <source>the brain&apos;s voxels, for lipid removal</source>
        <translation>les voxels du cerveau, pour la suppression des lipides</translation>
    </message>
    <message>
        <source>fit only these voxels of a grid</source>
        <translation>n&apos;ajuster que ces voxels d&apos;une grille</translation>
    </message>
    <message>
        <source>for a grid: where the maps go</source>
        <translation>pour une grille&#xa0;: la destination des cartes</translation>
    </message>
    <message>
        <source>--{0} lists {1} times for {2} spectra.</source>
        <translation>--{0} liste {1} temps pour {2} spectres.</translation>
    </message>
    <message>
        <source>{0} is an input. Choose another name for the output.</source>
        <translation>{0} est une entrée. Choisissez un autre nom pour la sortie.</translation>
    </message>
    <message>
        <source>These data are a grid. Name a folder for the maps (-o), or one voxel (--spectrum).</source>
        <translation>Ces données forment une grille. Indiquez un dossier pour les cartes (-o), ou un voxel (--spectrum).</translation>
    </message>
    <message>
        <source>--curves needs the fit of one spectrum.</source>
        <translation>--curves nécessite l&apos;ajustement d&apos;un seul spectre.</translation>
    </message>
    <message>
        <source>Spectrum {0}</source>
        <translation>Spectre {0}</translation>
    </message>
    <message>
        <source>Cannot analyse {0}: {1}</source>
        <translation>Impossible d&apos;analyser {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>This command takes no input file.</source>
        <translation>Cette commande ne prend pas de fichier d&apos;entrée.</translation>
    </message>
    <message>
        <source>Give the echo time with --te-ms, or with --te1-ms and --te2-ms.</source>
        <translation>Donnez le temps d&apos;écho avec --te-ms, ou avec --te1-ms et --te2-ms.</translation>
    </message>
    <message>
        <source>spectrometer frequency</source>
        <translation>fréquence du spectromètre</translation>
    </message>
    <message>
        <source>echo times; several give OUT_TE30 and so on</source>
        <translation>temps d&apos;écho&#xa0;; plusieurs donnent OUT_TE30, etc.</translation>
    </message>
    <message>
        <source>the second echo, in place of --te-ms</source>
        <translation>le second écho, à la place de --te-ms</translation>
    </message>
    <message>
        <source>time from the excitation or echo to the first sample</source>
        <translation>temps entre l&apos;excitation ou l&apos;écho et le premier échantillon</translation>
    </message>
    <message>
        <source>number of points</source>
        <translation>nombre de points</translation>
    </message>
    <message>
        <source>spectral width</source>
        <translation>largeur spectrale</translation>
    </message>
    <message>
        <source>Lorentzian width</source>
        <translation>largeur lorentzienne</translation>
    </message>
    <message>
        <source>by default, twenty of the brain</source>
        <translation>par défaut, vingt métabolites du cerveau</translation>
    </message>
    <message>
        <source>an entry for each sub-pattern</source>
        <translation>une entrée par sous-motif</translation>
    </message>
    <message>
        <source>Simulate a basis set.</source>
        <translation>Simuler une base.</translation>
    </message>
    <message>
        <source>--{0} does not apply to this method.</source>
        <translation>--{0} ne s&apos;applique pas à cette méthode.</translation>
    </message>
    <message>
        <source>joint (the default), stepwise or peaks</source>
        <translation>joint (par défaut), stepwise ou peaks</translation>
    </message>
    <message>
        <source>joint: fit no eddy-current phase</source>
        <translation>joint&#xa0;: ne pas ajuster la phase des courants de Foucault</translation>
    </message>
    <message>
        <source>joint: fit the chain length</source>
        <translation>joint&#xa0;: ajuster la longueur de chaîne</translation>
    </message>
    <message>
        <source>stepwise: fit 32 samples, as imaging would</source>
        <translation>stepwise&#xa0;: ajuster 32 échantillons, comme en imagerie</translation>
    </message>
    <message>
        <source>peaks: the number of random starts</source>
        <translation>peaks&#xa0;: le nombre de départs aléatoires</translation>
    </message>
    <message>
        <source>give the first echo of a series the phase of the second</source>
        <translation>donner au premier écho d&apos;une série la phase du deuxième</translation>
    </message>
    <message>
        <source>put the three methods side by side</source>
        <translation>mettre les trois méthodes côte à côte</translation>
    </message>
    <message>
        <source>instead of a file, map the method&apos;s error on simulated compositions</source>
        <translation>au lieu d&apos;un fichier, cartographier l&apos;erreur de la méthode sur des compositions simulées</translation>
    </message>
    <message>
        <source>Find the composition of triglycerides.</source>
        <translation>Déterminer la composition des triglycérides.</translation>
    </message>
    <message>
        <source>save the table, for &apos;tg --t2&apos;</source>
        <translation>enregistrer le tableau, pour &apos;tg --t2&apos;</translation>
    </message>
    <message>
        <source>the echo times, in place of the headers&apos;</source>
        <translation>les temps d&apos;écho, à la place de ceux des en-têtes</translation>
    </message>
    <message>
        <source>the shifts, and the T2s to keep where the data say too little</source>
        <translation>les déplacements, et les T2 à garder là où les données ne suffisent pas</translation>
    </message>
    <message>
        <source>Measure the T2 of each fat line from several echo times.</source>
        <translation>Mesurer le T2 de chaque raie lipidique à partir de plusieurs temps d&apos;écho.</translation>
    </message>
    <message>
        <source>The shift</source>
        <translation>Le décalage</translation>
    </message>
    <message>
        <source>The scale</source>
        <translation>L&apos;échelle</translation>
    </message>
    <message>
        <source>A shift</source>
        <translation>Un déplacement</translation>
    </message>
    <message>
        <source>edited by hand</source>
        <translation>modifié à la main</translation>
    </message>
    <message>
        <source>T2 needs spectra at three or more echo times.</source>
        <translation>Le T2 nécessite des spectres à trois temps d&apos;écho au moins.</translation>
    </message>
    <message>
        <source>The maps were made with another method or length. Fit all voxels.</source>
        <translation>Les cartes ont été faites avec une autre méthode ou longueur. Ajustez tous les voxels.</translation>
    </message>
    <message>
        <source>{0}, mean of {1} voxels</source>
        <translation>{0}, moyenne de {1} voxels</translation>
    </message>
    <message>
        <source>background of a series fit, at TE {0:g} ms</source>
        <translation>fond d&apos;un ajustement de série, à TE {0:g} ms</translation>
    </message>
    <message>
        <source>The entry</source>
        <translation>L&apos;entrée</translation>
    </message>
    <message>
        <source>It has two columns named {0}. Remove one.</source>
        <translation>Deux colonnes sont nommées {0}. Supprimez-en une.</translation>
    </message>
    <message>
        <source>Line {0} has more cells than there are headings. Put numbers with a decimal comma in quotes.</source>
        <translation>La ligne {0} a plus de cellules qu&apos;il n&apos;y a d&apos;en-têtes. Mettez entre guillemets les nombres à virgule décimale.</translation>
    </message>
    <message>
        <source>It has no rows under its headings.</source>
        <translation>Il n&apos;y a aucune ligne sous les en-têtes.</translation>
    </message>
    <message>
        <source>It needs a line with the headings {0}.</source>
        <translation>Il faut une ligne avec les en-têtes {0}.</translation>
    </message>
    <message>
        <source>{0}. Check the path.</source>
        <translation>{0}. Vérifiez le chemin.</translation>
    </message>
    <message>
        <source>The file is empty. Copy or export it again.</source>
        <translation>Le fichier est vide. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>It is not a regular file</source>
        <translation>Ce n&apos;est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>Cannot write {0}: {1}. Check that the folder exists, is writable and has room.</source>
        <translation>Impossible d&apos;écrire {0}&#xa0;: {1}. Vérifiez que le dossier existe, est accessible en écriture et a assez de place.</translation>
    </message>
    <message>
        <source>{0}. Check the file&apos;s permissions.</source>
        <translation>{0}. Vérifiez les droits du fichier.</translation>
    </message>
    <message>
        <source>The file has {0} MiB, and the limit for its kind is {1} MiB. Check that it is the right file, or split it.</source>
        <translation>Le fichier fait {0} Mio, et la limite pour ce type est de {1} Mio. Vérifiez que c&apos;est le bon fichier, ou scindez-le.</translation>
    </message>
    <message>
        <source>The compressed data are cut short. Copy or export the file again.</source>
        <translation>Les données compressées sont tronquées. Recopiez ou réexportez le fichier.</translation>
    </message>
    <message>
        <source>The compressed data are damaged. Copy or export the file again.</source>
        <translation>Les données compressées sont endommagées. Recopiez ou réexportez le fichier.</translation>
    </message>
    <message>
        <source>Cannot read {0}: {1}</source>
        <translation>Impossible de lire {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>A matrix decomposition failed. Check the data and settings for extreme values.</source>
        <translation>Une décomposition matricielle a échoué. Cherchez des valeurs extrêmes dans les données et les réglages.</translation>
    </message>
    <message>
        <source>There is no built-in file named {0}.</source>
        <translation>Aucun fichier intégré n&apos;est nommé {0}.</translation>
    </message>
    <message>
        <source>{0} should be a number, but is &apos;{1}&apos;.</source>
        <translation>{0} devrait être un nombre, mais vaut «&#xa0;{1}&#xa0;».</translation>
    </message>
    <message>
        <source>{0}: it has {1} coils where {2} are needed. Choose the scan that belongs to the data.</source>
        <translation>{0}&#xa0;: {1} antennes alors qu&apos;il en faut {2}. Choisissez l&apos;acquisition qui correspond aux données.</translation>
    </message>
    <message>
        <source>{0}: it needs at least 4 points and the frequency of the data.</source>
        <translation>{0}&#xa0;: il faut au moins 4 points et la fréquence des données.</translation>
    </message>
    <message>
        <source>Lipid removal needs both a skull mask and a brain mask.</source>
        <translation>La suppression des lipides nécessite un masque du crâne et un masque du cerveau.</translation>
    </message>
    <message>
        <source>A mask has another grid than the data.</source>
        <translation>Un masque n&apos;a pas la même grille que les données.</translation>
    </message>
    <message>
        <source>The mask is empty on the spectra&apos;s grid. Mark at least one voxel.</source>
        <translation>Le masque est vide sur la grille des spectres. Marquez au moins un voxel.</translation>
    </message>
    <message>
        <source>The skull mask lies largely within the brain mask. Check that they are the right files.</source>
        <translation>Le masque du crâne est en grande partie dans celui du cerveau. Vérifiez que ce sont les bons fichiers.</translation>
    </message>
    <message>
        <source>The rank must be from 1 to 128; coils, iterations and acceleration at least 1; and the weights not negative.</source>
        <translation>Le rang doit aller de 1 à 128&#xa0;; antennes, itérations et accélération valoir au moins 1&#xa0;; et les poids ne pas être négatifs.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Les données</translation>
    </message>
    <message>
        <source>The water scan</source>
        <translation>L&apos;acquisition d&apos;eau</translation>
    </message>
    <message>
        <source>A body-coil scan needs the head-coil water scan too.</source>
        <translation>Une acquisition à l&apos;antenne corps nécessite aussi l&apos;acquisition d&apos;eau de l&apos;antenne tête.</translation>
    </message>
    <message>
        <source>The body-coil scan</source>
        <translation>L&apos;acquisition à l&apos;antenne corps</translation>
    </message>
    <message>
        <source>The two water scans have different bandwidths.</source>
        <translation>Les deux acquisitions d&apos;eau ont des bandes passantes différentes.</translation>
    </message>
    <message>
        <source>The truth has another grid than the data.</source>
        <translation>La vérité terrain n&apos;a pas la même grille que les données.</translation>
    </message>
    <message>
        <source>This needs about {0:.1f} GB of memory, and the machine has {1:.1f}. Use fewer virtual coils, or fewer points.</source>
        <translation>Il faut environ {0:.1f} Go de mémoire, et la machine en a {1:.1f}. Réduisez le nombre d&apos;antennes virtuelles ou de points.</translation>
    </message>
    <message>
        <source>{0}: this is not marked as k-space in x and y. Data in image space can be fitted as they are.</source>
        <translation>{0}&#xa0;: pas de marquage comme espace k en x et y. Les données dans l&apos;espace image s&apos;ajustent telles quelles.</translation>
    </message>
    <message>
        <source>{0}: there is a dimension {1} besides the coils. Average it first.</source>
        <translation>{0}&#xa0;: il y a une dimension {1} en plus des antennes. Moyennez-la d&apos;abord.</translation>
    </message>
    <message>
        <source>Slice {0} of k-space is all zeros.</source>
        <translation>La coupe {0} de l&apos;espace k ne contient que des zéros.</translation>
    </message>
    <message>
        <source>A phantom needs a side from 16 to 256, at least 128 points, a coil, a positive SNR and an acceleration of 1 or more.</source>
        <translation>Un fantôme nécessite un côté de 16 à 256, au moins 128 points, une antenne, un RSB positif et une accélération d&apos;au moins 1.</translation>
    </message>
    <message>
        <source>Slice {0}</source>
        <translation>Coupe {0}</translation>
    </message>
    <message>
        <source>As acquired</source>
        <translation>Tel qu&apos;acquis</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>B0 (Hz)</source>
        <translation>B0 (Hz)</translation>
    </message>
    <message>
        <source>Sensitivity {0}</source>
        <translation>Sensibilité {0}</translation>
    </message>
    <message>
        <source>Water removed</source>
        <translation>Eau supprimée</translation>
    </message>
    <message>
        <source>A mask is empty in slice {0}, so no lipid was removed there.</source>
        <translation>Un masque est vide dans la coupe {0}&#xa0;; les lipides n&apos;y ont donc pas été supprimés.</translation>
    </message>
    <message>
        <source>Lipid removed</source>
        <translation>Lipides supprimés</translation>
    </message>
    <message>
        <source>U {0}</source>
        <translation>U {0}</translation>
    </message>
    <message>
        <source>Data residual</source>
        <translation>Résidu des données</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergence</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Itération</translation>
    </message>
    <message>
        <source>Residual / noise</source>
        <translation>Résidu / bruit</translation>
    </message>
    <message>
        <source>The reconstruction gave no finite image. Check that the water scans hold a signal.</source>
        <translation>La reconstruction n&apos;a pas donné d&apos;image à valeurs finies. Vérifiez que les acquisitions d&apos;eau contiennent un signal.</translation>
    </message>
    <message>
        <source>With no water scan, B0 is not corrected and the sensitivities come from the data.</source>
        <translation>Sans acquisition d&apos;eau, B0 n&apos;est pas corrigé et les sensibilités viennent des données.</translation>
    </message>
    <message>
        <source>With no body-coil scan, the image keeps the shading of the coils; ratios are not affected.</source>
        <translation>Sans acquisition à l&apos;antenne corps, l&apos;image garde l&apos;inhomogénéité des antennes&#xa0;; les rapports ne sont pas affectés.</translation>
    </message>
    <message>
        <source>The data are simulated.</source>
        <translation>Les données sont simulées.</translation>
    </message>
    <message>
        <source>Proposing masks needs the water scan.</source>
        <translation>Proposer des masques nécessite l&apos;acquisition d&apos;eau.</translation>
    </message>
    <message>
        <source>The header lacks {0}. Export it again.</source>
        <translation>Il manque {0} dans l&apos;en-tête. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>Its dimension {0} has {1} entries. Keep only kx, ky, kz and coils in 0 to 3, and time in 5 or 10.</source>
        <translation>Sa dimension {0} a {1} éléments. Ne gardez que kx, ky, kz et les antennes en 0 à 3, et le temps en 5 ou 10.</translation>
    </message>
    <message>
        <source>Its dimensions 5 and 10 have {0} and {1} entries. Put time in one of them and nothing in the other.</source>
        <translation>Ses dimensions 5 et 10 ont {0} et {1} éléments. Mettez le temps dans l&apos;une et rien dans l&apos;autre.</translation>
    </message>
    <message>
        <source>Its partner {0} is missing. Put both files in one folder.</source>
        <translation>Le fichier associé {0} manque. Mettez les deux fichiers dans le même dossier.</translation>
    </message>
    <message>
        <source>The .hdr file describes {0:.0f} bytes, but the .cfl file has {1}. Check that they belong together.</source>
        <translation>Le fichier .hdr décrit {0:.0f} octets, mais le fichier .cfl en a {1}. Vérifiez qu&apos;ils vont ensemble.</translation>
    </message>
    <message>
        <source>It is cut short: the header promises {0:.0f} bytes, but there are {1}. Copy or export it again.</source>
        <translation>Il est tronqué&#xa0;: l&apos;en-tête annonce {0:.0f} octets, mais il y en a {1}. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>Its {0} file is missing. Copy the whole scan folder.</source>
        <translation>Son fichier {0} manque. Copiez tout le dossier d&apos;acquisition.</translation>
    </message>
    <message>
        <source>Its parameter {0} is damaged. Copy the scan folder again.</source>
        <translation>Son paramètre {0} est endommagé. Recopiez le dossier d&apos;acquisition.</translation>
    </message>
    <message>
        <source>It has no data in rawdata.job0, ser or fid. Check that the scan was completed.</source>
        <translation>Il n&apos;y a pas de données dans rawdata.job0, ser ou fid. Vérifiez que l&apos;acquisition est allée à son terme.</translation>
    </message>
    <message>
        <source>Its {0} bytes of data are no whole number of FIDs of {1} points. Copy the scan folder again.</source>
        <translation>Ses {0} octets de données ne font pas un nombre entier de FID de {1} points. Recopiez le dossier d&apos;acquisition.</translation>
    </message>
    <message>
        <source>Its filter delay of {0} points leaves nothing of {1}. Check that the files belong together.</source>
        <translation>Son retard de filtre de {0} points ne laisse rien des {1}. Vérifiez que les fichiers vont ensemble.</translation>
    </message>
    <message>
        <source>Its {0} FIDs cannot come from {1} coils. Copy the scan folder again.</source>
        <translation>Ses {0} FID ne peuvent pas provenir de {1} antennes. Recopiez le dossier d&apos;acquisition.</translation>
    </message>
    <message>
        <source>Its files differ in the number or position of their voxels. Open them one at a time.</source>
        <translation>Ses fichiers diffèrent par le nombre ou la position des voxels. Ouvrez-les un par un.</translation>
    </message>
    <message>
        <source>It holds more than one series of spectra. Give each series a folder of its own.</source>
        <translation>Il contient plusieurs séries de spectres. Mettez chaque série dans son propre dossier.</translation>
    </message>
    <message>
        <source>It is DICOM, but holds no FIDs. Export the spectroscopy data, with private tags.</source>
        <translation>C&apos;est du DICOM, mais sans FID. Exportez les données de spectroscopie, avec les balises privées.</translation>
    </message>
    <message>
        <source>The file does not mark its water frames. Check for them before averaging.</source>
        <translation>Le fichier ne signale pas ses trames d&apos;eau. Recherchez-les avant de moyenner.</translation>
    </message>
    <message>
        <source>It holds spectra, not FIDs. Export the time domain.</source>
        <translation>Il contient des spectres, et non des FID. Exportez le domaine temporel.</translation>
    </message>
    <message>
        <source>Its header describes {0:.0f} bytes of complex samples, but there are {1}. Export it again.</source>
        <translation>Son en-tête décrit {0:.0f} octets d&apos;échantillons complexes, mais il y en a {1}. Réexportez-le.</translation>
    </message>
    <message>
        <source>It is deflated DICOM. Export it without compression.</source>
        <translation>C&apos;est du DICOM compressé (deflate). Exportez-le sans compression.</translation>
    </message>
    <message>
        <source>It is compressed, and not NIfTI. Unpack it first.</source>
        <translation>Il est compressé, et ce n&apos;est pas du NIfTI. Décompressez-le d&apos;abord.</translation>
    </message>
    <message>
        <source>It is in no format that Residua knows. The manual&apos;s page on files lists them.</source>
        <translation>Son format est inconnu de Residua. La page du manuel sur les fichiers liste les formats connus.</translation>
    </message>
    <message>
        <source>The file says {0} MHz; {1} MHz is used, as given.</source>
        <translation>Le fichier indique {0} MHz&#xa0;; la valeur fournie, {1} MHz, est utilisée.</translation>
    </message>
    <message>
        <source>The file says {0:.6g} Hz; {1} Hz is used, as given.</source>
        <translation>Le fichier indique {0:.6g} Hz&#xa0;; la valeur fournie, {1} Hz, est utilisée.</translation>
    </message>
    <message>
        <source>{0} does not give its bandwidth.</source>
        <translation>{0} n&apos;indique pas sa bande passante.</translation>
    </message>
    <message>
        <source>{0} does not give its spectrometer frequency.</source>
        <translation>{0} n&apos;indique pas la fréquence du spectromètre.</translation>
    </message>
    <message>
        <source>{0} gives neither its spectrometer frequency nor its bandwidth.</source>
        <translation>{0} n&apos;indique ni la fréquence du spectromètre ni sa bande passante.</translation>
    </message>
    <message>
        <source>Cannot write {0}: its extension names no format. Use .nii.gz, .nii, .txt, .RAW, .H2O or .csv.</source>
        <translation>Impossible d&apos;écrire {0}&#xa0;: son extension ne désigne aucun format. Utilisez .nii.gz, .nii, .txt, .RAW, .H2O ou .csv.</translation>
    </message>
    <message>
        <source>Cannot write {0}: this format holds one spectrum, and there are {1}. Choose one, process them, or write NIfTI-MRS.</source>
        <translation>Impossible d&apos;écrire {0}&#xa0;: ce format contient un seul spectre, et il y en a {1}. Choisissez-en un, traitez-les, ou écrivez du NIfTI-MRS.</translation>
    </message>
    <message>
        <source>It is a GE P-file of revision {0:.6g}, which Residua does not know. Convert it to NIfTI-MRS.</source>
        <translation>C&apos;est un P-file GE de révision {0:.6g}, inconnue de Residua. Convertissez-le en NIfTI-MRS.</translation>
    </message>
    <message>
        <source>Its header does not describe spectroscopy frames. Check that it is the right P-file.</source>
        <translation>Son en-tête ne décrit pas de trames de spectroscopie. Vérifiez que c&apos;est le bon P-file.</translation>
    </message>
    <message>
        <source>Line {0} should hold {1} numbers, but reads &apos;{2}&apos;. Export the file again.</source>
        <translation>La ligne {0} devrait contenir {1} nombres, mais contient «&#xa0;{2}&#xa0;». Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The header promises {0} points, but the file holds {1}. Copy or export it again.</source>
        <translation>L&apos;en-tête annonce {0} points, mais le fichier en contient {1}. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>It ends in the middle of an FID. Copy or export it again.</source>
        <translation>Il s&apos;arrête au milieu d&apos;un FID. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>It is an LCModel basis set, not a spectrum.</source>
        <translation>C&apos;est une base LCModel, et non un spectre.</translation>
    </message>
    <message>
        <source>It holds more than one FID. Save each in its own file.</source>
        <translation>Il contient plusieurs FID. Enregistrez chacun dans son propre fichier.</translation>
    </message>
    <message>
        <source>The file holds {0} points, an unusual number, and does not state its length. Check that it is complete.</source>
        <translation>Le fichier contient {0} points, un nombre inhabituel, et n&apos;indique pas sa longueur. Vérifiez qu&apos;il est complet.</translation>
    </message>
    <message>
        <source>MATLAB files need the library {0}. Install matio.</source>
        <translation>Les fichiers MATLAB nécessitent la bibliothèque {0}. Installez matio.</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Save it from MATLAB again.</source>
        <translation>Il est endommagé ou tronqué. Réenregistrez-le depuis MATLAB.</translation>
    </message>
    <message>
        <source>It holds no complex array. Save the k-space data as a variable of its own.</source>
        <translation>Il ne contient aucun tableau complexe. Enregistrez l&apos;espace k dans une variable à part.</translation>
    </message>
    <message>
        <source>It holds several complex arrays: {0}. Save the k-space data alone.</source>
        <translation>Il contient plusieurs tableaux complexes&#xa0;: {0}. Enregistrez l&apos;espace k seul.</translation>
    </message>
    <message>
        <source>Its array {0} is not single or double data laid out as (kx, ky, time, coil) or (kx, ky, slice, time, coil). Save it in that form.</source>
        <translation>Son tableau {0} n&apos;est pas de type single ou double disposé en (kx, ky, temps, antenne) ou (kx, ky, coupe, temps, antenne). Enregistrez-le sous cette forme.</translation>
    </message>
    <message>
        <source>The namelist ${0} has no $END. Copy or export the file again.</source>
        <translation>La namelist ${0} n&apos;a pas de $END. Recopiez ou réexportez le fichier.</translation>
    </message>
    <message>
        <source>Line {0} should hold numbers, but has &apos;{1}&apos;. Export the file again.</source>
        <translation>La ligne {0} devrait contenir des nombres, mais contient «&#xa0;{1}&#xa0;». Réexportez le fichier.</translation>
    </message>
    <message>
        <source>Its NIfTI header is damaged. Export it again.</source>
        <translation>Son en-tête NIfTI est endommagé. Réexportez-le.</translation>
    </message>
    <message>
        <source>It is not a NIfTI file.</source>
        <translation>Ce n&apos;est pas un fichier NIfTI.</translation>
    </message>
    <message>
        <source>Its header gives {0:.0f} samples; the limit is {1}. Export it again, or in parts.</source>
        <translation>Son en-tête indique {0:.0f} échantillons&#xa0;; la limite est de {1}. Réexportez-le, au besoin en plusieurs parties.</translation>
    </message>
    <message>
        <source>It is not one volume of real values. Choose an image or a mask.</source>
        <translation>Ce n&apos;est pas un volume unique de valeurs réelles. Choisissez une image ou un masque.</translation>
    </message>
    <message>
        <source>Its list of {0} does not have one entry for each of the {1} spectra. Correct the header.</source>
        <translation>Sa liste de {0} n&apos;a pas un élément pour chacun des {1} spectres. Corrigez l&apos;en-tête.</translation>
    </message>
    <message>
        <source>It is a NIfTI image of real values, not NIfTI-MRS with complex FIDs.</source>
        <translation>C&apos;est une image NIfTI de valeurs réelles, et non du NIfTI-MRS à FID complexes.</translation>
    </message>
    <message>
        <source>NIfTI-MRS holds at most three dimensions beyond time.</source>
        <translation>NIfTI-MRS admet au plus trois dimensions au-delà du temps.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulé</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>mesuré</translation>
    </message>
    <message>
        <source>The left-right sense of Philips MRSI grids has not been confirmed on real data. Check it against the anatomy.</source>
        <translation>Le sens gauche-droite des grilles MRSI Philips n&apos;a pas été confirmé sur des données réelles. Vérifiez-le sur l&apos;anatomie.</translation>
    </message>
    <message>
        <source>The SPAR file describes {0} bytes, but the SDAT file has {1}. Check that they belong together.</source>
        <translation>Le fichier SPAR décrit {0} octets, mais le fichier SDAT en a {1}. Vérifiez qu&apos;ils vont ensemble.</translation>
    </message>
    <message>
        <source>Its Siemens CSA header is missing or of an unknown kind. Export it with its private tags.</source>
        <translation>Son en-tête CSA Siemens manque ou est d&apos;un type inconnu. Exportez-le avec ses balises privées.</translation>
    </message>
    <message>
        <source>It holds more data than its header describes. Copy or export it again.</source>
        <translation>Il contient plus de données que n&apos;en décrit son en-tête. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>Its header has no end. Copy or export it again.</source>
        <translation>Son en-tête n&apos;a pas de fin. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>Its scans do not lie on the Cartesian CSI grid of its protocol. Reconstruct it on the scanner and export DICOM.</source>
        <translation>Ses acquisitions ne sont pas sur la grille CSI cartésienne de son protocole. Reconstruisez-le sur l&apos;imageur et exportez en DICOM.</translation>
    </message>
    <message>
        <source>Its sub-spectra have from {0} to {1} transients, and Residua cannot tell what they are. Export it as DICOM.</source>
        <translation>Ses sous-spectres ont de {0} à {1} transitoires, et Residua ne peut pas les identifier. Exportez-le en DICOM.</translation>
    </message>
    <message>
        <source>The last set of sub-spectra is incomplete, and is left out.</source>
        <translation>Le dernier jeu de sous-spectres est incomplet et a été exclu.</translation>
    </message>
    <message>
        <source>It has only {0} scans for {1} places in k-space. Check that the scan was completed.</source>
        <translation>Il n&apos;a que {0} acquisitions pour {1} positions de l&apos;espace k. Vérifiez que l&apos;acquisition est allée à son terme.</translation>
    </message>
    <message>
        <source>It holds no spectroscopy scans. Check that it is the right measurement.</source>
        <translation>Il ne contient aucune acquisition de spectroscopie. Vérifiez que c&apos;est la bonne mesure.</translation>
    </message>
    <message>
        <source>Its scans differ in length or in their number of coils. Export it as DICOM.</source>
        <translation>Ses acquisitions diffèrent par leur longueur ou leur nombre d&apos;antennes. Exportez-le en DICOM.</translation>
    </message>
    <message>
        <source>The orientation of CSI grids from twix files has not been confirmed on real data. Check it against the anatomy.</source>
        <translation>L&apos;orientation des grilles CSI des fichiers twix n&apos;a pas été confirmée sur des données réelles. Vérifiez-la sur l&apos;anatomie.</translation>
    </message>
    <message>
        <source>Line {0} should hold {1} numbers, but reads &apos;{2}&apos;. Give the real and the imaginary part in two columns, or name those columns &apos;real&apos; and &apos;imaginary&apos;.</source>
        <translation>La ligne {0} devrait contenir {1} nombres, mais contient «&#xa0;{2}&#xa0;». Donnez les parties réelle et imaginaire en deux colonnes, ou nommez ces colonnes &apos;real&apos; et &apos;imaginary&apos;.</translation>
    </message>
    <message>
        <source>Its protocol is missing. Copy or export it again.</source>
        <translation>Son protocole manque. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>Reading stopped at byte {0}. Check the disk, and copy it again.</source>
        <translation>La lecture s&apos;est arrêtée à l&apos;octet {0}. Vérifiez le disque et recopiez le fichier.</translation>
    </message>
    <message>
        <source>The scan at byte {0} is damaged. Copy or export it again.</source>
        <translation>L&apos;acquisition à l&apos;octet {0} est endommagée. Recopiez ou réexportez le fichier.</translation>
    </message>
    <message>
        <source>The header of its fid file is damaged. Copy it again.</source>
        <translation>L&apos;en-tête de son fichier fid est endommagé. Recopiez-le.</translation>
    </message>
    <message>
        <source>The methyl line at 0.9 ppm was not found, so there are no ratios to it. Try the joint method.</source>
        <translation>La raie méthyle à 0.9 ppm est introuvable&#xa0;; il n&apos;y a donc pas de rapports à celle-ci. Essayez la méthode conjointe.</translation>
    </message>
    <message>
        <source>Spectrum {0} of the series has no echo time. Enter it.</source>
        <translation>Le spectre {0} de la série n&apos;a pas de temps d&apos;écho. Saisissez-le.</translation>
    </message>
    <message>
        <source>measured on {0} echoes</source>
        <translation>mesuré sur {0} échos</translation>
    </message>
    <message>
        <source>Amplitude (a.u.)</source>
        <translation>Amplitude (u.a.)</translation>
    </message>
    <message>
        <source>These T2s are too uncertain, so the table keeps its own: {0}.</source>
        <translation>Ces T2 sont trop incertains, le tableau garde donc les siens&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>{0} from {1}</source>
        <translation>{0} d&apos;après {1}</translation>
    </message>
    <message>
        <source>Error in {0}</source>
        <translation>Erreur sur {0}</translation>
    </message>
    <message>
        <source>Simulated, noise-free Voigt lines with the table&apos;s T2s. Errors are the estimate minus the truth.</source>
        <translation>Raies de Voigt simulées, sans bruit, avec les T2 du tableau. L&apos;erreur est l&apos;estimation moins la valeur vraie.</translation>
    </message>
    <message>
        <source>EMCL lies {0:+.2f} ppm from IMCL, but the fibre angle implies {1:+.2f} ppm.</source>
        <translation>EMCL est à {0:+.2f} ppm d&apos;IMCL, mais l&apos;angle des fibres implique {1:+.2f} ppm.</translation>
    </message>
    <message>
        <source>The CH2 region holds a further line, so EMCL is not Lorentzian, and its split from IMCL is less certain than the SDs say.</source>
        <translation>La région CH2 contient une raie de plus&#xa0;: EMCL n&apos;est donc pas lorentzien, et sa séparation d&apos;IMCL est moins sûre que ne l&apos;indiquent les écarts-types.</translation>
    </message>
    <message>
        <source>Ratios to water use the water in this spectrum, and mean nothing if it was suppressed.</source>
        <translation>Les rapports à l&apos;eau utilisent l&apos;eau de ce spectre, et n&apos;ont aucun sens si elle a été supprimée.</translation>
    </message>
    <message>
        <source>Ratios are of signals, with no correction for relaxation or the number of protons.</source>
        <translation>Ce sont des rapports de signaux, sans correction de la relaxation ni du nombre de protons.</translation>
    </message>
    <message>
        <source>The margin must not be negative.</source>
        <translation>La marge ne doit pas être négative.</translation>
    </message>
    <message>
        <source>No line stands above the noise in the windows. Move or widen them.</source>
        <translation>Aucune raie ne sort du bruit dans les fenêtres. Déplacez-les ou élargissez-les.</translation>
    </message>
    <message>
        <source>{0} points, {1} basis functions, rank {2}. Every line is taken as Lorentzian.</source>
        <translation>{0} points, {1} fonctions de base, rang {2}. Toutes les raies sont supposées lorentziennes.</translation>
    </message>
    <message>
        <source>The window from {0:.2f} to {1:.2f} ppm lies outside the spectrum.</source>
        <translation>La fenêtre de {0:.2f} à {1:.2f} ppm est hors du spectre.</translation>
    </message>
    <message>
        <source>These windows need {0} basis functions; the limit is {1}. Use fewer points or narrower windows.</source>
        <translation>Ces fenêtres nécessitent {0} fonctions de base&#xa0;; la limite est de {1}. Utilisez moins de points ou des fenêtres plus étroites.</translation>
    </message>
    <message>
        <source>Filter diagonalisation takes from 8 to {0} points here, not {1}.</source>
        <translation>La diagonalisation filtrée prend ici de 8 à {0} points, et non {1}.</translation>
    </message>
    <message>
        <source>The T2 at {0} ppm is {1}. It must be positive, and in ms.</source>
        <translation>Le T2 à {0} ppm vaut {1}. Il doit être positif, et en ms.</translation>
    </message>
    <message>
        <source>The {0} line belongs near {1} ppm, not at {2}.</source>
        <translation>La raie {0} doit être près de {1} ppm, et non à {2}.</translation>
    </message>
    <message>
        <source>The shift in line {0}</source>
        <translation>Le déplacement à la ligne {0}</translation>
    </message>
    <message>
        <source>T2 in line {0}</source>
        <translation>Le T2 à la ligne {0}</translation>
    </message>
    <message>
        <source>It lacks a row for the line near {0} ppm. Add one.</source>
        <translation>Il manque une ligne pour la raie proche de {0} ppm. Ajoutez-la.</translation>
    </message>
    <message>
        <source>It has {0} rows; there are nine fat lines, and water.</source>
        <translation>Il a {0} lignes&#xa0;; il y a neuf raies lipidiques, plus l&apos;eau.</translation>
    </message>
    <message>
        <source>The chain length is taken as 16.8 + 0.25 ndb.</source>
        <translation>La longueur de chaîne est prise égale à 16.8 + 0.25 ndb.</translation>
    </message>
    <message>
        <source>Some values are held by hand, not fitted.</source>
        <translation>Certaines valeurs sont fixées à la main, et non ajustées.</translation>
    </message>
    <message>
        <source>This is not a 1H spectrum that reaches 0.9 ppm.</source>
        <translation>Ce n&apos;est pas un spectre 1H qui atteint 0.9 ppm.</translation>
    </message>
    <message>
        <source>There is no clear fat signal at 1.3 ppm. Check the sign convention and the reference.</source>
        <translation>Il n&apos;y a pas de signal de graisse net à 1.3 ppm. Vérifiez la convention de signe et la référence.</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Composition</translation>
    </message>
    <message>
        <source>Share of the fatty acids (%)</source>
        <translation>Part des acides gras (%)</translation>
    </message>
    <message>
        <source>This composition is not physical: an index lies outside 0 to 100 %, or the chain length outside 12 to 24.</source>
        <translation>Cette composition n&apos;est pas physique&#xa0;: un indice sort de 0 à 100 %, ou la longueur de chaîne de 12 à 24.</translation>
    </message>
    <message>
        <source>joint fit</source>
        <translation>ajustement conjoint</translation>
    </message>
    <message>
        <source>stepwise fit of 32 samples</source>
        <translation>ajustement par étapes de 32 échantillons</translation>
    </message>
    <message>
        <source>stepwise fit</source>
        <translation>ajustement par étapes</translation>
    </message>
    <message>
        <source>peak fit</source>
        <translation>ajustement des pics</translation>
    </message>
    <message>
        <source>Method: {0}. Shifts and T2s: {1}, at TE {2:.4g} ms.</source>
        <translation>Méthode&#xa0;: {0}. Déplacements et T2&#xa0;: {1}, à TE {2:.4g} ms.</translation>
    </message>
    <message>
        <source>Method: {0}, with no T2 correction. Shifts: {1}.</source>
        <translation>Méthode&#xa0;: {0}, sans correction T2. Déplacements&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>The preset&apos;s T2s were measured at {0:.0f} MHz, and these data are at {1:.0f} MHz.</source>
        <translation>Les T2 du préréglage ont été mesurés à {0:.0f} MHz, et ces données sont à {1:.0f} MHz.</translation>
    </message>
    <message>
        <source>modelled by {0} Voigt lines, which leave {1:.1f} % of the spectrum, noise included</source>
        <translation>modélisé par {0} raies de Voigt, qui laissent {1:.1f} % du spectre, bruit compris</translation>
    </message>
    <message>
        <source>No Voigt line has any signal. Phase the spectrum first.</source>
        <translation>Aucune raie de Voigt n&apos;a de signal. Phasez d&apos;abord le spectre.</translation>
    </message>
    <message>
        <source>Spectrum {0} of the series has no inversion time. Enter it.</source>
        <translation>Le spectre {0} de la série n&apos;a pas de temps d&apos;inversion. Saisissez-le.</translation>
    </message>
    <message>
        <source>The series needs at least two different inversion times.</source>
        <translation>La série nécessite au moins deux temps d&apos;inversion différents.</translation>
    </message>
    <message>
        <source>The best inversion time lies outside the series, so it is an extrapolation.</source>
        <translation>Le meilleur temps d&apos;inversion est hors de la série&#xa0;; c&apos;est donc une extrapolation.</translation>
    </message>
    <message>
        <source>Without assistance the SDs cover noise only, not the macromolecules under the peaks.</source>
        <translation>Sans assistance, les écarts-types ne couvrent que le bruit, pas les macromolécules sous les pics.</translation>
    </message>
    <message>
        <source>A bump or a notch is left at {0}.</source>
        <translation>Il reste une bosse ou un creux à {0}.</translation>
    </message>
    <message>
        <source>{0} of {1} amplitudes ended on a bound, so these constraints do not suit the data.</source>
        <translation>{0} amplitudes sur {1} ont fini sur une borne&#xa0;; ces contraintes ne conviennent donc pas aux données.</translation>
    </message>
    <message>
        <source>No residual peaks removed</source>
        <translation>Aucun pic résiduel supprimé</translation>
    </message>
    <message>
        <source>Residual peaks removed by {0}: {1}</source>
        <translation>Pics résiduels supprimés par {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>assisted AMARES</source>
        <translation>AMARES assisté</translation>
    </message>
    <message>
        <source>There is no preset named {0}. Choose one of: {1}.</source>
        <translation>Aucun préréglage n&apos;est nommé {0}. Choisissez parmi&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>The template&apos;s scale cannot be matched: there is no signal at 0.9 ppm.</source>
        <translation>Impossible d&apos;adapter l&apos;échelle du gabarit&#xa0;: il n&apos;y a pas de signal à 0.9 ppm.</translation>
    </message>
    <message>
        <source>The template was made at {0:.0f} MHz, and the data are at {1:.0f} MHz. Its widths were scaled, but other peaks remain at another field.</source>
        <translation>Le gabarit a été créé à {0:.0f} MHz, et les données sont à {1:.0f} MHz. Ses largeurs ont été adaptées, mais les pics résiduels diffèrent d&apos;un champ à l&apos;autre.</translation>
    </message>
    <message>
        <source>The basis is calibrated on the singlet of {0}: {1:.4g} per proton, {2:.2f} Hz wide.</source>
        <translation>La base est étalonnée sur le singulet de {0}&#xa0;: {1:.4g} par proton, large de {2:.2f} Hz.</translation>
    </message>
    <message>
        <source>The SDs of the priors must not be negative.</source>
        <translation>Les écarts-types des a priori ne doivent pas être négatifs.</translation>
    </message>
    <message>
        <source>Basis: {0}.</source>
        <translation>Base&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Every entry of the basis is switched off.</source>
        <translation>Toutes les entrées de la base sont désactivées.</translation>
    </message>
    <message>
        <source>The basis has no entry named {0}, so it cannot be left out.</source>
        <translation>La base n&apos;a pas d&apos;entrée nommée {0}&#xa0;; impossible donc de l&apos;exclure.</translation>
    </message>
    <message>
        <source>The search must reach from 0 to 1 ppm, and the baseline&apos;s flexibility must not be negative.</source>
        <translation>La portée de la recherche doit être comprise entre 0 et 1 ppm, et la souplesse de la ligne de base ne pas être négative.</translation>
    </message>
    <message>
        <source>There are no concentrations, because the basis has no singlet (Cr, PCr, NAA, Gly, Ace or sIns) to calibrate it by.</source>
        <translation>Il n&apos;y a pas de concentrations, car la base n&apos;a aucun singulet (Cr, PCr, NAA, Gly, Ace ou sIns) pour l&apos;étalonner.</translation>
    </message>
    <message>
        <source>Creatine is not clearly present, so there are no ratios to it.</source>
        <translation>La créatine n&apos;est pas nettement présente&#xa0;; il n&apos;y a donc pas de rapports à celle-ci.</translation>
    </message>
    <message>
        <source>The lines are {0:.0f} Hz wide, too wide to tell the metabolites apart.</source>
        <translation>Les raies sont larges de {0:.0f} Hz, trop pour distinguer les métabolites.</translation>
    </message>
    <message>
        <source>The relaxation times of {0} must be positive.</source>
        <translation>Les temps de relaxation de {0} doivent être positifs.</translation>
    </message>
    <message>
        <source>The water reference holds no signal.</source>
        <translation>La référence d&apos;eau ne contient aucun signal.</translation>
    </message>
    <message>
        <source>T1 in line {0}</source>
        <translation>Le T1 à la ligne {0}</translation>
    </message>
    <message>
        <source>Line {0}: the times must be in ms, and at least 4.</source>
        <translation>Ligne {0}&#xa0;: les temps doivent être en ms, et valoir au moins 4.</translation>
    </message>
    <message>
        <source>The tissue fractions must sum to 1, and leave some tissue beside the CSF.</source>
        <translation>Les fractions tissulaires doivent totaliser 1, et laisser du tissu en plus du LCR.</translation>
    </message>
    <message>
        <source>The water content must be positive.</source>
        <translation>La teneur en eau doit être positive.</translation>
    </message>
    <message>
        <source>Water: {0:.0f} mM, of which {1:.1f} % is left after relaxation.</source>
        <translation>Eau&#xa0;: {0:.0f} mM, dont il reste {1:.1f} % après relaxation.</translation>
    </message>
    <message>
        <source>Grey matter, white matter and CSF fill {0:.2f}, {1:.2f} and {2:.2f} of the voxel, with water contents of {3}, {4} and {5}.</source>
        <translation>Substance grise, substance blanche et LCR occupent {0:.2f}, {1:.2f} et {2:.2f} du voxel, avec des teneurs en eau de {3}, {4} et {5}.</translation>
    </message>
    <message>
        <source>No tissue fractions were given: half grey and half white matter, with no CSF, is assumed.</source>
        <translation>Aucune fraction tissulaire fournie&#xa0;: on suppose moitié substance grise, moitié substance blanche, sans LCR.</translation>
    </message>
    <message>
        <source>No correction for relaxation.</source>
        <translation>Pas de correction de la relaxation.</translation>
    </message>
    <message>
        <source>Relaxation at TE {0:.4g} ms and TR {1:.4g} ms, with T1/T2 in ms: {2}.</source>
        <translation>Relaxation à TE {0:.4g} ms et TR {1:.4g} ms, avec T1/T2 en ms&#xa0;: {2}.</translation>
    </message>
    <message>
        <source>A peak is named {0} already. Give the sum or ratio another name.</source>
        <translation>Un pic est déjà nommé {0}. Donnez un autre nom à la somme ou au rapport.</translation>
    </message>
    <message>
        <source>{0} lies {1:.2f} ppm from PCr, outside the titration curve, so there is no pH.</source>
        <translation>{0} est à {1:.2f} ppm de PCr, hors de la courbe de titrage&#xa0;; il n&apos;y a donc pas de pH.</translation>
    </message>
    <message>
        <source>On a bound, so set by the prior knowledge and not by the data: {0}.</source>
        <translation>Sur une borne, donc imposé par les connaissances a priori et non par les données&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The lower bound</source>
        <translation>La borne inférieure</translation>
    </message>
    <message>
        <source>The upper bound</source>
        <translation>La borne supérieure</translation>
    </message>
    <message>
        <source>The lower bound is above the upper bound.</source>
        <translation>La borne inférieure dépasse la borne supérieure.</translation>
    </message>
    <message>
        <source>Write bounds like [2.98 .. 3.06]. Either side may be left empty.</source>
        <translation>Écrivez les bornes ainsi&#xa0;: [2.98 .. 3.06]. Chaque côté peut rester vide.</translation>
    </message>
    <message>
        <source>The unit &apos;{0}&apos; does not suit this quantity.</source>
        <translation>L&apos;unité «&#xa0;{0}&#xa0;» ne convient pas à cette grandeur.</translation>
    </message>
    <message>
        <source>The ratio</source>
        <translation>Le rapport</translation>
    </message>
    <message>
        <source>A link cannot divide by zero.</source>
        <translation>Un lien ne peut pas diviser par zéro.</translation>
    </message>
    <message>
        <source>The offset</source>
        <translation>Le décalage</translation>
    </message>
    <message>
        <source>Fit either the ratio or the offset of a link, not both.</source>
        <translation>Ajustez le rapport ou le décalage d&apos;un lien, mais pas les deux.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a finite number.</source>
        <translation>«&#xa0;{0}&#xa0;» n&apos;est pas un nombre fini.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is neither a number nor a link to one of the peaks. Links look like A, A*0.5 or A-7Hz.</source>
        <translation>«&#xa0;{0}&#xa0;» n&apos;est ni un nombre ni un lien vers l&apos;un des pics. Un lien s&apos;écrit A, A*0.5 ou A-7Hz.</translation>
    </message>
    <message>
        <source>Enter a starting value, =value to fix it, or a peak&apos;s name to link to it.</source>
        <translation>Saisissez une valeur initiale, =valeur pour la fixer, ou le nom d&apos;un pic pour l&apos;y lier.</translation>
    </message>
    <message>
        <source>Write a pattern as singlet, doublet, triplet or quartet, or as heights like 1:2:1.</source>
        <translation>Écrivez un motif sous la forme singlet, doublet, triplet ou quartet, ou par des hauteurs comme 1:2:1.</translation>
    </message>
    <message>
        <source>Two peaks are named {0}. Rename one.</source>
        <translation>Deux pics sont nommés {0}. Renommez-en un.</translation>
    </message>
    <message>
        <source>Of {0} points, skipping {1}, weighting {2} and ending at {3} leaves nothing to fit.</source>
        <translation>Sur {0} points, en sauter {1}, en pondérer {2} et finir à {3} ne laisse rien à ajuster.</translation>
    </message>
    <message>
        <source>The range from {0} to {1} ppm holds no data. The spectrum runs from {2:.2f} to {3:.2f} ppm.</source>
        <translation>La plage de {0} à {1} ppm ne contient pas de données. Le spectre va de {2:.2f} à {3:.2f} ppm.</translation>
    </message>
    <message>
        <source>{0} must lie between {1} and {2}.</source>
        <translation>{0} doit se situer entre {1} et {2}.</translation>
    </message>
    <message>
        <source>{0} is linked to {1}, but there is no such peak.</source>
        <translation>{0} est lié à {1}, mais ce pic n&apos;existe pas.</translation>
    </message>
    <message>
        <source>There can be at most {0} peaks.</source>
        <translation>Il peut y avoir au plus {0} pics.</translation>
    </message>
    <message>
        <source>The overall phase and the begin time cannot be linked.</source>
        <translation>La phase globale et le temps initial ne peuvent pas être liés.</translation>
    </message>
    <message>
        <source>The pattern of {0} needs heights that are not negative, and not all zero.</source>
        <translation>Le motif de {0} nécessite des hauteurs non négatives, et non toutes nulles.</translation>
    </message>
    <message>
        <source>There are no peaks to fit. Add some, or load prior knowledge.</source>
        <translation>Il n&apos;y a aucun pic à ajuster. Ajoutez-en, ou chargez des connaissances a priori.</translation>
    </message>
    <message>
        <source>The number of starts must be from 1 to 1000.</source>
        <translation>Le nombre de départs doit aller de 1 à 1000.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; can be read in two ways. Put a semicolon between the bounds.</source>
        <translation>«&#xa0;{0}&#xa0;» peut se lire de deux façons. Mettez un point-virgule entre les bornes.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a pair of bounds. Write (low, high), or a bare number to fix the value.</source>
        <translation>«&#xa0;{0}&#xa0;» n&apos;est pas une paire de bornes. Écrivez (min, max), ou un nombre seul pour fixer la valeur.</translation>
    </message>
    <message>
        <source>A bound</source>
        <translation>Une borne</translation>
    </message>
    <message>
        <source>The offset in &apos;{0}&apos; has no unit and is taken in {1}, as pyAMARES takes it.</source>
        <translation>Le décalage dans «&#xa0;{0}&#xa0;» n&apos;a pas d&apos;unité et est lu en {1}, comme le fait pyAMARES.</translation>
    </message>
    <message>
        <source>It is not a prior-knowledge sheet: that has a row of peak names, and &apos;Initial Values&apos; below it.</source>
        <translation>Ce n&apos;est pas une feuille de connaissances a priori&#xa0;: celle-ci a une ligne de noms de pics, et &apos;Initial Values&apos; en dessous.</translation>
    </message>
    <message>
        <source>It names {0} peaks; a sheet has from 1 to {1}.</source>
        <translation>Il nomme {0} pics&#xa0;; une feuille en a de 1 à {1}.</translation>
    </message>
    <message>
        <source>Line {0} is labelled &apos;{1}&apos;. Each section takes amplitude, chemicalshift, linewidth, phase and g, once each.</source>
        <translation>La ligne {0} est intitulée «&#xa0;{1}&#xa0;». Chaque section admet amplitude, chemicalshift, linewidth, phase et g, une fois chacun.</translation>
    </message>
    <message>
        <source>Line {0} has more cells than there are peaks. Put bounds that hold a comma in quotes.</source>
        <translation>La ligne {0} a plus de cellules qu&apos;il n&apos;y a de pics. Mettez entre guillemets les bornes contenant une virgule.</translation>
    </message>
    <message>
        <source>Line {0}, peak {1}: {2}</source>
        <translation>Ligne {0}, pic {1}&#xa0;: {2}</translation>
    </message>
    <message>
        <source>Peak {0} has no starting {1}. Enter one under &apos;Initial Values&apos;.</source>
        <translation>Le pic {0} n&apos;a pas de valeur initiale pour {1}. Saisissez-en une sous &apos;Initial Values&apos;.</translation>
    </message>
    <message>
        <source>The shape of {0} is held at g = {1}. Its line width is a true FWHM here, unlike in pyAMARES.</source>
        <translation>La forme de {0} est fixée à g = {1}. Sa largeur de raie est ici une vraie largeur à mi-hauteur, contrairement à pyAMARES.</translation>
    </message>
    <message>
        <source>Some links have to point right, which Residua reads but pyAMARES does not.</source>
        <translation>Certains liens doivent pointer vers la droite, ce que Residua lit, mais pas pyAMARES.</translation>
    </message>
    <message>
        <source>A sheet cannot hold the link of {0} {1}; it is written as free.</source>
        <translation>Une feuille ne peut pas contenir le lien de {0} {1}&#xa0;; le paramètre est écrit comme libre.</translation>
    </message>
    <message>
        <source>The J of {0} is written as fixed.</source>
        <translation>Le J de {0} est écrit comme fixé.</translation>
    </message>
    <message>
        <source>pyAMARES will refuse the name {0}: it takes letters and _, with digits only at the end.</source>
        <translation>pyAMARES refusera le nom {0}&#xa0;: il admet les lettres et _, avec des chiffres seulement à la fin.</translation>
    </message>
    <message>
        <source>The water reference is too weak to correct eddy currents. Switch that step off.</source>
        <translation>La référence d&apos;eau est trop faible pour corriger les courants de Foucault. Désactivez cette étape.</translation>
    </message>
    <message>
        <source>For this nucleus, give the shift of the reference peak.</source>
        <translation>Pour ce noyau, indiquez le déplacement du pic de référence.</translation>
    </message>
    <message>
        <source>The factor must be at least 1 and leave 8 points.</source>
        <translation>Le facteur doit valoir au moins 1 et laisser 8 points.</translation>
    </message>
    <message>
        <source>SNR and line width are those of the tallest peak in the real spectrum, with no apodisation and no fit.</source>
        <translation>Le RSB et la largeur de raie sont ceux du plus haut pic du spectre réel, sans apodisation ni ajustement.</translation>
    </message>
    <message>
        <source>HSVD takes from 1 to 200 components, not {0}.</source>
        <translation>HSVD prend de 1 à 200 composantes, et non {0}.</translation>
    </message>
    <message>
        <source>The range to remove is empty. Give two different shifts.</source>
        <translation>La plage à supprimer est vide. Donnez deux déplacements différents.</translation>
    </message>
    <message>
        <source>The range from {0} to {1} ppm holds only {2} points of the spectrum. Widen it.</source>
        <translation>La plage de {0} à {1} ppm ne contient que {2} points du spectre. Élargissez-la.</translation>
    </message>
    <message>
        <source>Correcting eddy currents needs a water reference.</source>
        <translation>La correction des courants de Foucault nécessite une référence d&apos;eau.</translation>
    </message>
    <message>
        <source>The water reference holds {0} spectra. Combine and average them first.</source>
        <translation>La référence d&apos;eau contient {0} spectres. Combinez-les et moyennez-les d&apos;abord.</translation>
    </message>
    <message>
        <source>No reference peak was found in {0} of {1} voxels, which were not shifted.</source>
        <translation>Aucun pic de référence trouvé dans {0} voxels sur {1}, qui n&apos;ont pas été décalés.</translation>
    </message>
    <message>
        <source>Truncation must leave at least 8 points.</source>
        <translation>La troncature doit laisser au moins 8 points.</translation>
    </message>
    <message>
        <source>This needs a series with at least two echo times.</source>
        <translation>Il faut une série d&apos;au moins deux temps d&apos;écho.</translation>
    </message>
    <message>
        <source>Reject transients beyond {0:g} SD ({1} by hand, {2} restored)</source>
        <translation>Rejeter les transitoires au-delà de {0:g} ET ({1} à la main, {2} rétablis)</translation>
    </message>
    <message>
        <source>Add the sub-spectra</source>
        <translation>Additionner les sous-spectres</translation>
    </message>
    <message>
        <source>Subtract the sub-spectra</source>
        <translation>Soustraire les sous-spectres</translation>
    </message>
    <message>
        <source>Reference the tallest peak to {0:g} ppm</source>
        <translation>Référencer le plus haut pic à {0:g} ppm</translation>
    </message>
    <message>
        <source>Reference to NAA and creatine</source>
        <translation>Référencer sur NAA et créatine</translation>
    </message>
    <message>
        <source>Remove {0}-fold oversampling</source>
        <translation>Retirer le suréchantillonnage ×{0}</translation>
    </message>
    <message>
        <source>Drop {0} points, keep {1}</source>
        <translation>Retirer {0} points, en garder {1}</translation>
    </message>
    <message>
        <source>Drop {0} points</source>
        <translation>Retirer {0} points</translation>
    </message>
    <message>
        <source>Average the transients</source>
        <translation>Moyenner les transitoires</translation>
    </message>
    <message>
        <source>Mirror the spectrum</source>
        <translation>Retourner le spectre</translation>
    </message>
    <message>
        <source>Remove {0:.2f} to {1:.2f} ppm (HSVD, {2} components)</source>
        <translation>Supprimer de {0:.2f} à {1:.2f} ppm (HSVD, {2} composantes)</translation>
    </message>
    <message>
        <source>Phase {0:.1f}°, delay {1:.3f} ms</source>
        <translation>Phase {0:.1f}°, délai {1:.3f} ms</translation>
    </message>
    <message>
        <source>Shift by {0:+.4f} ppm</source>
        <translation>Décaler de {0:+.4f} ppm</translation>
    </message>
    <message>
        <source>Remove a range</source>
        <translation>Supprimer une plage</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>First echo&apos;s phase from the second</source>
        <translation>Phaser le 1er écho sur le 2e</translation>
    </message>
    <message>
        <source>Combine the coils</source>
        <translation>Combiner les antennes</translation>
    </message>
    <message>
        <source>Align the transients</source>
        <translation>Aligner les transitoires</translation>
    </message>
    <message>
        <source>Reject spoilt transients</source>
        <translation>Rejeter les transitoires altérés</translation>
    </message>
    <message>
        <source>Combine the sub-spectra</source>
        <translation>Combiner les sous-spectres</translation>
    </message>
    <message>
        <source>Correct eddy currents</source>
        <translation>Corriger les courants de Foucault</translation>
    </message>
    <message>
        <source>Phase automatically</source>
        <translation>Phasage automatique</translation>
    </message>
    <message>
        <source>Reference automatically</source>
        <translation>Référencement automatique</translation>
    </message>
    <message>
        <source>Remove oversampling</source>
        <translation>Retirer le suréchantillonnage</translation>
    </message>
    <message>
        <source>Truncate</source>
        <translation>Tronquer</translation>
    </message>
    <message>
        <source>These data are k-space. Reconstruct them first.</source>
        <translation>Ces données sont dans l&apos;espace k. Reconstruisez-les d&apos;abord.</translation>
    </message>
    <message>
        <source>The water reference has other coils or voxels than the data. Choose the one that belongs to them.</source>
        <translation>La référence d&apos;eau n&apos;a pas les mêmes antennes ou voxels que les données. Choisissez celle qui leur correspond.</translation>
    </message>
    <message>
        <source>There is no transient {0}: the data hold {1}.</source>
        <translation>Il n&apos;y a pas de transitoire {0}&#xa0;: les données en contiennent {1}.</translation>
    </message>
    <message>
        <source>Every transient is rejected. Restore some.</source>
        <translation>Tous les transitoires sont rejetés. Rétablissez-en certains.</translation>
    </message>
    <message>
        <source>{0} of {1} transients were rejected: {2}.</source>
        <translation>Transitoires rejetés ({0} sur {1})&#xa0;: {2}.</translation>
    </message>
    <message>
        <source>This needs two sub-spectra in a dimension for editing, ISIS or metabolite cycling.</source>
        <translation>Il faut deux sous-spectres dans une dimension d&apos;édition, d&apos;ISIS ou de cyclage des métabolites.</translation>
    </message>
    <message>
        <source>{0} must be positive, and in ms.</source>
        <translation>{0} doit être positif, et en ms.</translation>
    </message>
    <message>
        <source>{0} can be linked by a ratio only.</source>
        <translation>{0} ne peut être lié que par un rapport.</translation>
    </message>
    <message>
        <source>A series is of one voxel, with its coils combined.</source>
        <translation>Une série porte sur un seul voxel, antennes combinées.</translation>
    </message>
    <message>
        <source>The table has {0} rows, but there are {1} spectra. Give it one row for each.</source>
        <translation>Le tableau a {0} lignes, mais il y a {1} spectres. Il faut une ligne par spectre.</translation>
    </message>
    <message>
        <source>The times of spectrum {0} are impossible. They are in ms, TR exceeds TI, and no inversion is an empty TI.</source>
        <translation>Les temps du spectre {0} sont impossibles. Ils sont en ms, le TR dépasse le TI, et un TI vide signifie sans inversion.</translation>
    </message>
    <message>
        <source>Every spectrum of the series is left out.</source>
        <translation>Tous les spectres de la série sont exclus.</translation>
    </message>
    <message>
        <source>The model is empty. Give it patterns or a background.</source>
        <translation>Le modèle est vide. Donnez-lui des motifs ou un fond.</translation>
    </message>
    <message>
        <source>Two groups are named {0}. Rename one.</source>
        <translation>Deux groupes sont nommés {0}. Renommez-en un.</translation>
    </message>
    <message>
        <source>There is no pattern named {0}.</source>
        <translation>Aucun motif n&apos;est nommé {0}.</translation>
    </message>
    <message>
        <source>{0} is listed twice.</source>
        <translation>{0} figure deux fois.</translation>
    </message>
    <message>
        <source>{0} is linked to {1}, which is not in the model.</source>
        <translation>{0} est lié à {1}, qui n&apos;est pas dans le modèle.</translation>
    </message>
    <message>
        <source>The inversion efficiency is fixed at 1: it needs three or more different TIs.</source>
        <translation>L&apos;efficacité d&apos;inversion est fixée à 1&#xa0;: il faut au moins trois TI différents.</translation>
    </message>
    <message>
        <source>A series is of 1H spectra, and the assumed tCr must be positive.</source>
        <translation>Une série se compose de spectres 1H, et la tCr supposée doit être positive.</translation>
    </message>
    <message>
        <source>The number of averages must be positive.</source>
        <translation>Le nombre d&apos;accumulations doit être positif.</translation>
    </message>
    <message>
        <source>The noise grows with the number of averages, so the spectra are taken as sums, and divided by it.</source>
        <translation>Le bruit croît avec le nombre d&apos;accumulations&#xa0;; les spectres sont donc traités comme des sommes, et divisés par ce nombre.</translation>
    </message>
    <message>
        <source>With no metabolites to go by, the first macromolecule peak is put at 0.9 ppm.</source>
        <translation>Faute de métabolites pour se repérer, le premier pic de macromolécules est placé à 0.9 ppm.</translation>
    </message>
    <message>
        <source>Method B needs metabolite-nulled spectra below TE {0} ms, and there are none.</source>
        <translation>La méthode B nécessite des spectres à métabolites annulés de TE inférieur à {0} ms, et il n&apos;y en a pas.</translation>
    </message>
    <message>
        <source>Method A needs spectra below TE {0} ms, and there are none.</source>
        <translation>La méthode A nécessite des spectres de TE inférieur à {0} ms, et il n&apos;y en a pas.</translation>
    </message>
    <message>
        <source>TI {0:g} ms</source>
        <translation>TI {0:g} ms</translation>
    </message>
    <message>
        <source>No inversion</source>
        <translation>Sans inversion</translation>
    </message>
    <message>
        <source>Background against TE</source>
        <translation>Fond en fonction du TE</translation>
    </message>
    <message>
        <source>Chemical shift (ppm)</source>
        <translation>Déplacement chimique (ppm)</translation>
    </message>
    <message>
        <source>Signal (a.u.)</source>
        <translation>Signal (u.a.)</translation>
    </message>
    <message>
        <source>TE {0:g} ms</source>
        <translation>TE {0:g} ms</translation>
    </message>
    <message>
        <source>fitted to a series</source>
        <translation>ajusté sur une série</translation>
    </message>
    <message>
        <source>Concentrations are relative to a tCr of {0} mM.</source>
        <translation>Les concentrations sont relatives à une tCr de {0} mM.</translation>
    </message>
    <message>
        <source>There is no creatine, so there are amplitudes but no concentrations.</source>
        <translation>Il n&apos;y a pas de créatine, d&apos;où des amplitudes mais pas de concentrations.</translation>
    </message>
    <message>
        <source>Residual of all spectra</source>
        <translation>Résidu de tous les spectres</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>{0}: decay</source>
        <translation>{0}&#xa0;: décroissance</translation>
    </message>
    <message>
        <source>Share of the full signal</source>
        <translation>Part du signal total</translation>
    </message>
    <message>
        <source>{0}: recovery</source>
        <translation>{0}&#xa0;: récupération</translation>
    </message>
    <message>
        <source>Basis at the first echo time: {0}.</source>
        <translation>Base au premier temps d&apos;écho&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Where TR is not given, full recovery is assumed.</source>
        <translation>Si le TR n&apos;est pas donné, la récupération est supposée complète.</translation>
    </message>
    <message>
        <source>The background&apos;s areas were fitted at {0} echo times and then held in proportion. The SDs do not include their uncertainty, and its T2s mean little.</source>
        <translation>Les aires du fond ont été ajustées à {0} temps d&apos;écho, puis gardées en proportion. Les écarts-types n&apos;incluent pas leur incertitude, et les T2 du fond ont peu de sens.</translation>
    </message>
    <message>
        <source>Concentrations</source>
        <translation>Concentrations</translation>
    </message>
    <message>
        <source>The restriction level is 1, 2 or 3.</source>
        <translation>Le niveau de restriction vaut 1, 2 ou 3.</translation>
    </message>
    <message>
        <source>The macromolecule background is incomplete, or its groups are out of order. Choose or fit one again.</source>
        <translation>Le fond de macromolécules est incomplet, ou ses groupes sont en désordre. Choisissez-en ou ajustez-en un à nouveau.</translation>
    </message>
    <message>
        <source>{0} in line {1}</source>
        <translation>{0} à la ligne {1}</translation>
    </message>
    <message>
        <source>{0} in line {1} is negative.</source>
        <translation>{0} à la ligne {1} est négatif.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a nucleus. Write it like 1H or 31P.</source>
        <translation>«&#xa0;{0}&#xa0;» n&apos;est pas un noyau. Écrivez par exemple 1H ou 31P.</translation>
    </message>
    <message>
        <source>It gives {0} points and {1} spectra, which is impossible. Export it again.</source>
        <translation>Il indique {0} points et {1} spectres, ce qui est impossible. Réexportez-le.</translation>
    </message>
    <message>
        <source>It gives {0} points and {1} spectra; the limits are {2} points and {3} samples in all. Export it again, or in parts.</source>
        <translation>Il indique {0} points et {1} spectres&#xa0;; les limites sont de {2} points et {3} échantillons en tout. Réexportez-le, au besoin en plusieurs parties.</translation>
    </message>
    <message>
        <source>A spectrometer frequency of {0} MHz is impossible. Check its unit.</source>
        <translation>Une fréquence de spectromètre de {0} MHz est impossible. Vérifiez son unité.</translation>
    </message>
    <message>
        <source>A bandwidth of {0} Hz is impossible. Check its unit.</source>
        <translation>Une bande passante de {0} Hz est impossible. Vérifiez son unité.</translation>
    </message>
    <message>
        <source>A begin time of {0} s with a centre of {1} ppm is impossible. Check their units.</source>
        <translation>Un temps initial de {0} s avec un centre à {1} ppm est impossible. Vérifiez leurs unités.</translation>
    </message>
    <message>
        <source>Point {0} of spectrum {1} is not a finite number. Export the data again.</source>
        <translation>Le point {0} du spectre {1} n&apos;est pas un nombre fini. Réexportez les données.</translation>
    </message>
    <message>
        <source>The spectra are on different grids: {0} points at {1:.6g} Hz and {2:.2f} MHz, and {3} at {4:.6g} Hz and {5:.2f} MHz.</source>
        <translation>Les spectres sont sur des grilles différentes&#xa0;: {0} points à {1:.6g} Hz et {2:.2f} MHz, et {3} à {4:.6g} Hz et {5:.2f} MHz.</translation>
    </message>
    <message>
        <source>The spectra are on different grids: their begin times or centres differ.</source>
        <translation>Les spectres sont sur des grilles différentes&#xa0;: leurs temps initiaux ou leurs centres diffèrent.</translation>
    </message>
    <message>
        <source>The data hold no repeated transients to average.</source>
        <translation>Les données ne contiennent pas de transitoires répétés à moyenner.</translation>
    </message>
    <message>
        <source>The transients differ in {0}, so they cannot be averaged. Choose one of them.</source>
        <translation>Les transitoires diffèrent par {0} et ne peuvent donc pas être moyennés. Choisissez-en un.</translation>
    </message>
    <message>
        <source>The image and the spectra have different grids, and one of them has no position. Export both with their geometry.</source>
        <translation>L&apos;image et les spectres ont des grilles différentes, dont l&apos;une n&apos;a pas de position. Exportez les deux avec leur géométrie.</translation>
    </message>
    <message>
        <source>The image does not overlap the spectra&apos;s voxels. Choose one from the same session, with its geometry intact.</source>
        <translation>L&apos;image ne recouvre pas les voxels des spectres. Choisissez-en une de la même session, à la géométrie intacte.</translation>
    </message>
    <message>
        <source>The data begin {0:.0f} samples before the basis does. Check the begin time.</source>
        <translation>Les données commencent {0:.0f} échantillons avant la base. Vérifiez le temps initial.</translation>
    </message>
    <message>
        <source>Zero filling must be from 1 to 16, and apodisation must not be negative.</source>
        <translation>Le remplissage de zéros doit aller de 1 à 16, et l&apos;apodisation ne pas être négative.</translation>
    </message>
    <message>
        <source>{0} is not a finite number.</source>
        <translation>{0} n&apos;est pas un nombre fini.</translation>
    </message>
    <message>
        <source>The lower bound of {0} is above its upper bound.</source>
        <translation>La borne inférieure de {0} dépasse sa borne supérieure.</translation>
    </message>
    <message>
        <source>The links form a cycle: {0}. Make one of them free or fixed.</source>
        <translation>Les liens forment un cycle&#xa0;: {0}. Libérez ou fixez l&apos;un d&apos;eux.</translation>
    </message>
    <message>
        <source>{0} follows {1}, but no value suits the bounds of both. Widen or remove one of them.</source>
        <translation>{0} suit {1}, mais aucune valeur ne respecte les bornes des deux. Élargissez ou supprimez celles de l&apos;un d&apos;eux.</translation>
    </message>
    <message>
        <source>The result has no {1} for {0}.</source>
        <translation>Le résultat n&apos;a pas de {1} pour {0}.</translation>
    </message>
    <message>
        <source>The model is not finite at the starting values. Check them.</source>
        <translation>Le modèle n&apos;est pas fini aux valeurs initiales. Vérifiez-les.</translation>
    </message>
    <message>
        <source>The basis has {0} entries; it takes from 1 to {1}.</source>
        <translation>La base a {0} entrées&#xa0;; elle en admet de 1 à {1}.</translation>
    </message>
    <message>
        <source>The basis does not give its frequency, bandwidth and length. Export it again.</source>
        <translation>La base n&apos;indique pas sa fréquence, sa bande passante et sa longueur. Réexportez-la.</translation>
    </message>
    <message>
        <source>An entry of the basis has no name. Give it one.</source>
        <translation>Une entrée de la base n&apos;a pas de nom. Donnez-lui-en un.</translation>
    </message>
    <message>
        <source>The basis holds {0} twice. Rename or remove one.</source>
        <translation>La base contient deux fois {0}. Renommez ou supprimez l&apos;une des entrées.</translation>
    </message>
    <message>
        <source>The basis entry {0} is empty, cut short or not finite. Replace or remove it.</source>
        <translation>L&apos;entrée {0} de la base est vide, tronquée ou non finie. Remplacez-la ou supprimez-la.</translation>
    </message>
    <message>
        <source>The basis is for {0}, but the data are {1}.</source>
        <translation>La base est prévue pour {0}, mais les données sont en {1}.</translation>
    </message>
    <message>
        <source>The basis is for {0:.1f} MHz, but the data are at {1:.1f} MHz. Simulate one for this field.</source>
        <translation>La base est prévue pour {0:.1f} MHz, mais les données sont à {1:.1f} MHz. Simulez-en une pour ce champ.</translation>
    </message>
    <message>
        <source>The entry {0} has {1} points, but NDATAB is {2}. Copy or make the basis again.</source>
        <translation>L&apos;entrée {0} a {1} points, mais NDATAB vaut {2}. Recopiez ou recréez la base.</translation>
    </message>
    <message>
        <source>It is encrypted, and only LCModel can read it. Simulate a basis instead.</source>
        <translation>Il est chiffré, et seul LCModel peut le lire. Simulez plutôt une base.</translation>
    </message>
    <message>
        <source>{0} holds {1} spectra; a basis entry is one.</source>
        <translation>{0} contient {1} spectres&#xa0;; une entrée de base n&apos;en a qu&apos;un.</translation>
    </message>
    <message>
        <source>LCModel basis sets are for 1H only. Write a folder instead.</source>
        <translation>Les bases LCModel sont réservées au 1H. Écrivez plutôt un dossier.</translation>
    </message>
    <message>
        <source>It is neither an LCModel basis set nor a folder of spectra.</source>
        <translation>Ce n&apos;est ni une base LCModel ni un dossier de spectres.</translation>
    </message>
    <message>
        <source>{0} cannot name a file. Rename the entry.</source>
        <translation>{0} ne peut pas nommer un fichier. Renommez l&apos;entrée.</translation>
    </message>
    <message>
        <source>Cannot write {0}: it holds {1}, which would become part of the basis. Choose an empty folder.</source>
        <translation>Impossible d&apos;écrire {0}&#xa0;: il contient {1}, qui ferait partie de la base. Choisissez un dossier vide.</translation>
    </message>
    <message>
        <source>LCModel reads only the first six letters of {0}.</source>
        <translation>LCModel ne lit que les six premières lettres de {0}.</translation>
    </message>
    <message>
        <source>{0} will be read back as a metabolite, unless its name begins with MM or Mac.</source>
        <translation>{0} sera relu comme un métabolite, sauf si son nom commence par MM ou Mac.</translation>
    </message>
    <message>
        <source>The pulses overlap in {0}. Shorten them, or lengthen the echo time.</source>
        <translation>Les impulsions se chevauchent dans {0}. Raccourcissez-les, ou allongez le temps d&apos;écho.</translation>
    </message>
    <message>
        <source>The pulse {0} needs one phase for each amplitude.</source>
        <translation>L&apos;impulsion {0} nécessite une phase par amplitude.</translation>
    </message>
    <message>
        <source>There is no pulse shape named {0}. Choose one of {1}, or import a file.</source>
        <translation>Aucune forme d&apos;impulsion n&apos;est nommée {0}. Choisissez parmi {1}, ou importez un fichier.</translation>
    </message>
    <message>
        <source>Line {0} should hold an amplitude and perhaps a phase, but reads &apos;{1}&apos;.</source>
        <translation>La ligne {0} devrait contenir une amplitude et éventuellement une phase, mais contient «&#xa0;{1}&#xa0;».</translation>
    </message>
    <message>
        <source>It holds {0} samples; a pulse has from 4 to 8192.</source>
        <translation>Il contient {0} échantillons&#xa0;; une impulsion en a de 4 à 8192.</translation>
    </message>
    <message>
        <source>The pulse {0} needs an amplitude, and a duration from 0.001 to 100 ms.</source>
        <translation>L&apos;impulsion {0} nécessite une amplitude, et une durée de 0.001 à 100 ms.</translation>
    </message>
    <message>
        <source>No power makes this pulse reach {0:.0f} degrees. Check its shape.</source>
        <translation>Aucune puissance ne permet à cette impulsion d&apos;atteindre {0:.0f} degrés. Vérifiez sa forme.</translation>
    </message>
    <message>
        <source>pulse-acquire</source>
        <translation>impulsion simple</translation>
    </message>
    <message>
        <source>spin echo, TE {0:.4g} ms</source>
        <translation>écho de spin, TE {0:.4g} ms</translation>
    </message>
    <message>
        <source>PRESS, TE {0:.4g} + {1:.4g} ms</source>
        <translation>PRESS, TE {0:.4g} + {1:.4g} ms</translation>
    </message>
    <message>
        <source>STEAM, TE {0:.4g} ms, TM {1:.4g} ms</source>
        <translation>STEAM, TE {0:.4g} ms, TM {1:.4g} ms</translation>
    </message>
    <message>
        <source>semi-LASER, TE {0:.4g} + {1:.4g} ms</source>
        <translation>semi-LASER, TE {0:.4g} + {1:.4g} ms</translation>
    </message>
    <message>
        <source>{0}, ideal pulses</source>
        <translation>{0}, impulsions idéales</translation>
    </message>
    <message>
        <source>The number of positions must be from 1 to 256.</source>
        <translation>Le nombre de positions doit aller de 1 à 256.</translation>
    </message>
    <message>
        <source>The times of this sequence are impossible: {0}.</source>
        <translation>Les temps de cette séquence sont impossibles&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Choose at least one metabolite and one echo time.</source>
        <translation>Choisissez au moins un métabolite et un temps d&apos;écho.</translation>
    </message>
    <message>
        <source>A basis needs at least 16 points, and a line width that is not negative.</source>
        <translation>Une base nécessite au moins 16 points, et une largeur de raie non négative.</translation>
    </message>
    <message>
        <source>Simulated: {0}, {1:.6g} MHz</source>
        <translation>Simulée&#xa0;: {0}, {1:.6g} MHz</translation>
    </message>
    <message>
        <source>The echo time is unknown, so no basis can be simulated. Give the echo time, or supply a basis.</source>
        <translation>Le temps d&apos;écho est inconnu&#xa0;; aucune base ne peut donc être simulée. Indiquez-le, ou fournissez une base.</translation>
    </message>
    <message>
        <source>A spin&apos;s number</source>
        <translation>Un numéro de spin</translation>
    </message>
    <message>
        <source>Expected &apos;metabolite NAME&apos;, &apos;group NAME SCALE&apos;, &apos;spins SHIFT...&apos; or &apos;J FIRST SECOND HZ&apos;.</source>
        <translation>Attendu&#xa0;: &apos;metabolite NOM&apos;, &apos;group NOM ÉCHELLE&apos;, &apos;spins DÉPLACEMENT...&apos; ou &apos;J PREMIER SECOND HZ&apos;.</translation>
    </message>
    <message>
        <source>{0} has no spins.</source>
        <translation>{0} n&apos;a pas de spins.</translation>
    </message>
    <message>
        <source>A group of {0} has {1} protons and {2} other spins. It takes 1 to {3} protons, and up to three of 31P, 13C and 14N. Split it where there is no coupling.</source>
        <translation>Un groupe de {0} a {1} protons et {2} autres spins. Il admet de 1 à {3} protons, et jusqu&apos;à trois spins 31P, 13C ou 14N. Scindez-le là où il n&apos;y a pas de couplage.</translation>
    </message>
    <message>
        <source>Each group of {0} needs a name of its own and a positive scale.</source>
        <translation>Chaque groupe de {0} nécessite un nom distinct et une échelle positive.</translation>
    </message>
    <message>
        <source>{0} couples spins {1} and {2}: they must be two of its {3}, and be listed once.</source>
        <translation>{0} couple les spins {1} et {2}&#xa0;: ils doivent être deux de ses {3} spins, et ne figurer qu&apos;une fois.</translation>
    </message>
    <message>
        <source>There is no spin system named {0}. Define it, or choose from: {1}.</source>
        <translation>Aucun système de spins n&apos;est nommé {0}. Définissez-le, ou choisissez parmi&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>Line {0}: {1}</source>
        <translation>Ligne {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>It defines no spin system. Begin one with &apos;metabolite NAME&apos;.</source>
        <translation>Aucun système de spins n&apos;est défini. Commencez-en un par &apos;metabolite NOM&apos;.</translation>
    </message>
    <message>
        <source>{0} is defined twice.</source>
        <translation>{0} est défini deux fois.</translation>
    </message>
    <message>
        <source>A reconstruction runs with &apos;reconstruct&apos; or &apos;run&apos;, or in the Imaging workspace.</source>
        <translation>Une reconstruction se lance avec &apos;reconstruct&apos; ou &apos;run&apos;, ou dans l&apos;espace Imagerie.</translation>
    </message>
    <message>
        <source>The water reference has another grid or frequency than the data. Choose the one that belongs to them.</source>
        <translation>La référence d&apos;eau n&apos;a pas la même grille ou fréquence que les données. Choisissez celle qui leur correspond.</translation>
    </message>
    <message>
        <source>The spectrum is all zeros.</source>
        <translation>Le spectre ne contient que des zéros.</translation>
    </message>
    <message>
        <source>A series is fitted as a whole, not spectrum by spectrum.</source>
        <translation>Une série s&apos;ajuste en bloc, et non spectre par spectre.</translation>
    </message>
    <message>
        <source>It has not been analysed with this recipe and these files. Run the batch again.</source>
        <translation>L&apos;analyse n&apos;a pas été faite avec cette recette et ces fichiers. Relancez le lot.</translation>
    </message>
    <message>
        <source>Scan {0} has {1} spectra, and the first has {2}.</source>
        <translation>L&apos;acquisition {0} a {1} spectres, et la première en a {2}.</translation>
    </message>
    <message>
        <source>Scan {0} is too unlike the first to be aligned with it.</source>
        <translation>L&apos;acquisition {0} diffère trop de la première pour être alignée sur elle.</translation>
    </message>
    <message>
        <source>Spectrum {0} of scan {1} has another TE or TI than in the first scan.</source>
        <translation>Le spectre {0} de l&apos;acquisition {1} a un autre TE ou TI que dans la première.</translation>
    </message>
    <message>
        <source>{0} is a grid; only single voxels can be combined.</source>
        <translation>{0} est une grille&#xa0;; seuls des voxels uniques peuvent être combinés.</translation>
    </message>
    <message>
        <source>Groups of {0} and {1} cannot be compared this way. Each needs a member, and pairs need equal numbers.</source>
        <translation>Des groupes de {0} et {1} ne peuvent pas être comparés ainsi. Chacun doit avoir un membre, et l&apos;appariement exige des effectifs égaux.</translation>
    </message>
    <message>
        <source>The results have nothing in common to compare.</source>
        <translation>Les résultats n&apos;ont rien de commun à comparer.</translation>
    </message>
    <message>
        <source>Groups of {0} and {1}. SDs are over the group. The p-values are two-sided, and not corrected for multiple comparisons.</source>
        <translation>Groupes de {0} et {1}. Les écarts-types portent sur le groupe. Les valeurs p sont bilatérales, et non corrigées pour les comparaisons multiples.</translation>
    </message>
    <message>
        <source>There are no spectra to fit.</source>
        <translation>Il n&apos;y a aucun spectre à ajuster.</translation>
    </message>
    <message>
        <source>Concentrations are compared.</source>
        <translation>Les concentrations sont comparées.</translation>
    </message>
    <message>
        <source>Ratios to tCr are compared.</source>
        <translation>Les rapports à tCr sont comparés.</translation>
    </message>
    <message>
        <source>31P brain, 7 T (simulated)</source>
        <translation>Cerveau 31P, 7 T (simulé)</translation>
    </message>
    <message>
        <source>1H brain, 3 T PRESS (simulated)</source>
        <translation>Cerveau 1H, PRESS 3 T (simulé)</translation>
    </message>
    <message>
        <source>Scan {0} (simulated)</source>
        <translation>Acquisition {0} (simulée)</translation>
    </message>
    <message>
        <source>Long TE (simulated)</source>
        <translation>TE long (simulé)</translation>
    </message>
    <message>
        <source>TI {0:.0f} ms (simulated)</source>
        <translation>TI {0:.0f} ms (simulé)</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Adipose tissue, six echoes (simulated)</source>
        <translation>Tissu adipeux, six échos (simulé)</translation>
    </message>
    <message>
        <source>Calf muscle, 3 T (simulated)</source>
        <translation>Muscle du mollet, 3 T (simulé)</translation>
    </message>
    <message>
        <source>2DJ and IR, 31 spectra (simulated)</source>
        <translation>2DJ et IR, 31 spectres (simulés)</translation>
    </message>
    <message>
        <source>Peaks: 31P brain at 7 T (simulated)</source>
        <translation>Pics&#xa0;: cerveau 31P à 7 T (simulé)</translation>
    </message>
    <message>
        <source>Macromolecules: inversion series at 9.4 T (simulated)</source>
        <translation>Macromolécules&#xa0;: série d&apos;inversion à 9.4 T (simulée)</translation>
    </message>
    <message>
        <source>Lipids: adipose tissue at six echo times (simulated)</source>
        <translation>Lipides&#xa0;: tissu adipeux à six temps d&apos;écho (simulé)</translation>
    </message>
    <message>
        <source>Metabolites: 1H brain at 3 T with water (simulated)</source>
        <translation>Métabolites&#xa0;: cerveau 1H à 3 T avec eau (simulé)</translation>
    </message>
    <message>
        <source>Basis: PRESS at 3 T (simulated)</source>
        <translation>Base&#xa0;: PRESS à 3 T (simulée)</translation>
    </message>
    <message>
        <source>Process: 8 coils and 32 transients (simulated)</source>
        <translation>Traitement&#xa0;: 8 antennes et 32 transitoires (simulés)</translation>
    </message>
    <message>
        <source>Imaging: k-space of a head phantom (simulated)</source>
        <translation>Imagerie&#xa0;: espace k d&apos;un fantôme de tête (simulé)</translation>
    </message>
    <message>
        <source>Maps: a slice of a head phantom (simulated)</source>
        <translation>Cartes&#xa0;: une coupe d&apos;un fantôme de tête (simulée)</translation>
    </message>
    <message>
        <source>Study: two groups of six scans (simulated)</source>
        <translation>Étude&#xa0;: deux groupes de six acquisitions (simulés)</translation>
    </message>
    <message>
        <source>Series: 24 echo times and 7 inversions at 3 T (simulated)</source>
        <translation>Série&#xa0;: 24 temps d&apos;écho et 7 inversions à 3 T (simulée)</translation>
    </message>
    <message>
        <source>There is no example named {0}. Choose one of: {1}.</source>
        <translation>Aucun exemple n&apos;est nommé {0}. Choisissez parmi&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>Cannot make the folder {0}: {1}. Choose another.</source>
        <translation>Impossible de créer le dossier {0}&#xa0;: {1}. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not known here; expected one of: {1}. Correct it, or use the release that wrote it.</source>
        <translation>«&#xa0;{0}&#xa0;» est inconnu ici&#xa0;; valeurs attendues&#xa0;: {1}. Corrigez-le, ou utilisez la version qui l&apos;a écrit.</translation>
    </message>
    <message>
        <source>Its content is nested too deeply.</source>
        <translation>Son contenu est trop profondément imbriqué.</translation>
    </message>
    <message>
        <source>It is not a {0} file.</source>
        <translation>Ce n&apos;est pas un fichier {0}.</translation>
    </message>
    <message>
        <source>It has format version {0}, and this release reads up to {1}. Update Residua.</source>
        <translation>Son format est en version {0}, et ce logiciel lit jusqu&apos;à la version {1}. Mettez Residua à jour.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; should be a whole number.</source>
        <translation>«&#xa0;{0}&#xa0;» devrait être un entier.</translation>
    </message>
    <message>
        <source>Its content is damaged ({0}). Correct it, or save it again.</source>
        <translation>Son contenu est endommagé ({0}). Corrigez-le, ou réenregistrez-le.</translation>
    </message>
    <message>
        <source>Mean of {0} spectra, aligned in shift, phase and size</source>
        <translation>Moyenne de {0} spectres, alignés en déplacement, phase et amplitude</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>Voxels</source>
        <translation>Voxels</translation>
    </message>
    <message>
        <source>Two maps would both be named {0}. Rename one of the peaks or entries.</source>
        <translation>Deux cartes seraient nommées {0}. Renommez l&apos;un des pics ou l&apos;une des entrées.</translation>
    </message>
    <message>
        <source>{0}, reconstructed</source>
        <translation>{0}, reconstruit</translation>
    </message>
    <message>
        <source>The three tissue maps add up to {0:.2f} in the voxel. They must be probabilities from 0 to 1, from the same session.</source>
        <translation>Les trois cartes tissulaires totalisent {0:.2f} dans le voxel. Ce doivent être des probabilités de 0 à 1, de la même session.</translation>
    </message>
    <message>
        <source>Each voxel holds {0} spectra. Combine and average them first.</source>
        <translation>Chaque voxel contient {0} spectres. Combinez-les et moyennez-les d&apos;abord.</translation>
    </message>
    <message>
        <source>This method makes no maps. Choose peaks, metabolites or lipids.</source>
        <translation>Cette méthode ne produit pas de cartes. Choisissez pics, métabolites ou lipides.</translation>
    </message>
    <message>
        <source>Mean spectrum: {0}</source>
        <translation>Spectre moyen&#xa0;: {0}</translation>
    </message>
    <message>
        <source>The region is empty. Draw or load one.</source>
        <translation>La région est vide. Dessinez-en ou chargez-en une.</translation>
    </message>
    <message>
        <source>A Monte Carlo run takes from 4 to 100000 draws, and positive SNRs.</source>
        <translation>Un calcul Monte-Carlo prend de 4 à 100000 tirages, et des RSB positifs.</translation>
    </message>
    <message>
        <source>At SNR {0:.3g}, {1} of {2} fits failed and are left out.</source>
        <translation>Au RSB {0:.3g}, {1} ajustements sur {2} ont échoué et sont exclus.</translation>
    </message>
    <message>
        <source>SNR of the FID</source>
        <translation>RSB du FID</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Biais</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Simulated: {0} draws of white noise at each SNR. Values are in the unit of the quantity, with their standard errors.</source>
        <translation>Simulation&#xa0;: {0} tirages de bruit blanc à chaque RSB. Les valeurs sont dans l&apos;unité de la grandeur, avec leurs erreurs-types.</translation>
    </message>
    <message>
        <source>It is damaged or cut short: its checksum does not match. Restore it from a copy.</source>
        <translation>Il est endommagé ou tronqué&#xa0;: sa somme de contrôle ne correspond pas. Restaurez-le depuis une copie.</translation>
    </message>
    <message>
        <source>It lacks part {0}. Restore it from a copy.</source>
        <translation>Il lui manque la partie {0}. Restaurez-le depuis une copie.</translation>
    </message>
    <message>
        <source>Its scan {0} has no data. Restore it from a copy.</source>
        <translation>Son acquisition {0} n&apos;a pas de données. Restaurez-le depuis une copie.</translation>
    </message>
    <message>
        <source>{0} is a recipe for another method.</source>
        <translation>{0} est une recette pour une autre méthode.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>1a. Field strength</source>
        <translation>1a. Intensité du champ</translation>
    </message>
    <message>
        <source>1b. Manufacturer</source>
        <translation>1b. Constructeur</translation>
    </message>
    <message>
        <source>1c. Model and software</source>
        <translation>1c. Modèle et logiciel</translation>
    </message>
    <message>
        <source>1d. RF coils and nucleus</source>
        <translation>1d. Antennes RF et noyau</translation>
    </message>
    <message>
        <source>1e. Additional hardware</source>
        <translation>1e. Matériel supplémentaire</translation>
    </message>
    <message>
        <source>2a. Pulse sequence</source>
        <translation>2a. Séquence d&apos;impulsions</translation>
    </message>
    <message>
        <source>2b. Location of the volume</source>
        <translation>2b. Position du volume</translation>
    </message>
    <message>
        <source>2c. Nominal voxel size</source>
        <translation>2c. Taille nominale du voxel</translation>
    </message>
    <message>
        <source>2e. Number of transients</source>
        <translation>2e. Nombre de transitoires</translation>
    </message>
    <message>
        <source>2f. Spectral width and points</source>
        <translation>2f. Largeur spectrale et points</translation>
    </message>
    <message>
        <source>2g. Water suppression</source>
        <translation>2g. Suppression de l&apos;eau</translation>
    </message>
    <message>
        <source>2h. Shimming</source>
        <translation>2h. Shim</translation>
    </message>
    <message>
        <source>2i. Triggering or motion correction</source>
        <translation>2i. Synchronisation ou correction de mouvement</translation>
    </message>
    <message>
        <source>3a. Analysis software</source>
        <translation>3a. Logiciel d&apos;analyse</translation>
    </message>
    <message>
        <source>3b. Processing steps</source>
        <translation>3b. Étapes de traitement</translation>
    </message>
    <message>
        <source>3c, d. Output measure, references and assumptions</source>
        <translation>3c, d. Mesure produite, références et hypothèses</translation>
    </message>
    <message>
        <source>4a. SNR and line width (Hz)</source>
        <translation>4a. RSB et largeur de raie (Hz)</translation>
    </message>
    <message>
        <source>4b. Exclusion criteria</source>
        <translation>4b. Critères d&apos;exclusion</translation>
    </message>
    <message>
        <source>4c, d. Quality of the fit, and a sample spectrum</source>
        <translation>4c, d. Qualité de l&apos;ajustement et exemple de spectre</translation>
    </message>
    <message>
        <source>See above.</source>
        <translation>Voir ci-dessus.</translation>
    </message>
    <message>
        <source>(to be filled in)</source>
        <translation>(à compléter)</translation>
    </message>
    <message>
        <source>Basis: {0}</source>
        <translation>Base&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Residua {0}. For research only; not a medical device.</source>
        <translation>Residua {0}. Réservé à la recherche&#xa0;; ce n&apos;est pas un dispositif médical.</translation>
    </message>
    <message>
        <source>SHA-256 of the input: {0}</source>
        <translation>SHA-256 de l&apos;entrée&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Residua report</source>
        <translation>Rapport Residua</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Références</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fixé</translation>
    </message>
    <message>
        <source>on a bound</source>
        <translation>sur une borne</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>indéterminé</translation>
    </message>
    <message>
        <source>Noise SD {0:.4g}, residual sum of squares {1:.6g}, condition number {2:.3g}, {3:.3g} s.</source>
        <translation>Écart-type du bruit {0:.4g}, somme des carrés des résidus {1:.6g}, conditionnement {2:.3g}, {3:.3g} s.</translation>
    </message>
    <message>
        <source>This fit cannot be trusted as it is: see the warnings.</source>
        <translation>Cet ajustement n&apos;est pas fiable en l&apos;état&#xa0;: voir les avertissements.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>simulated data</source>
        <translation>données simulées</translation>
    </message>
    <message>
        <source>Nucleus</source>
        <translation>Noyau</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>{0} at {1:.6g} Hz</source>
        <translation>{0} à {1:.6g} Hz</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Temps initial</translation>
    </message>
    <message>
        <source>Head phantom (simulated)</source>
        <translation>Fantôme de tête (simulé)</translation>
    </message>
    <message>
        <source>8 coils, 32 transients (simulated)</source>
        <translation>8 antennes, 32 transitoires (simulés)</translation>
    </message>
    <message>
        <source>Line {0} names no file. Fill it in or delete it.</source>
        <translation>La ligne {0} ne nomme aucun fichier. Complétez-la ou supprimez-la.</translation>
    </message>
    <message>
        <source>{0} lists no scans.</source>
        <translation>{0} ne liste aucune acquisition.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Residual, moved down</source>
        <translation>Résidu, décalé vers le bas</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Ligne de base</translation>
    </message>
    <message>
        <source>the most iterations that the solver may take</source>
        <translation>le nombre maximal d&apos;itérations</translation>
    </message>
    <message>
        <source>Residual water is no taller than the metabolites, and was left in.</source>
        <translation>L&apos;eau résiduelle ne dépasse pas les métabolites et a été laissée.</translation>
    </message>
    <message>
        <source>The relaxation times of &apos;{0}&apos; belong to nothing. Use GM, WM, CSF, other, or the name of a metabolite.</source>
        <translation>Les temps de relaxation de « {0} » ne correspondent à rien. Utilisez GM, WM, CSF, other ou le nom d&apos;un métabolite.</translation>
    </message>
    <message>
        <source>{0} in line {1} is &apos;{2}&apos;, which could be meant as a fraction or in thousands. Write it in ms with no separator.</source>
        <translation>{0} à la ligne {1} vaut « {2} », ce qui peut être un nombre décimal ou des milliers. Écrivez-le en ms sans séparateur.</translation>
    </message>
    <message>
        <source>Values are means over voxels. The scatter is the SD between voxels, not a CRLB.</source>
        <translation>Les valeurs sont des moyennes sur les voxels. La dispersion est l&apos;écart-type entre voxels, pas une CRLB.</translation>
    </message>
    <message>
        <source>{0} is from another fit, and would be mistaken for one of these maps. Choose an empty folder.</source>
        <translation>{0} provient d&apos;un autre ajustement et serait pris pour l&apos;une de ces cartes. Choisissez un dossier vide.</translation>
    </message>
    <message>
        <source>Noise SD {0:.4g}.</source>
        <translation>Écart-type du bruit {0:.4g}.</translation>
    </message>
    <message>
        <source>K-space</source>
        <translation>Espace k</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>Antennes</translation>
    </message>
    <message>
        <source>Transients</source>
        <translation>Transitoires</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>The steps have changed since the maps were made. Fit all voxels.</source>
        <translation>Les étapes ont changé depuis le calcul des cartes. Ajustez tous les voxels.</translation>
    </message>
    <message>
        <source>{0} holds files of your own, or inputs of this batch. Choose another folder for the results.</source>
        <translation>{0} contient vos propres fichiers ou des entrées de ce lot. Choisissez un autre dossier pour les résultats.</translation>
    </message>
    <message>
        <source>The recipe&apos;s tissue fractions are used for every scan.</source>
        <translation>Les fractions tissulaires de la recette sont utilisées pour chaque acquisition.</translation>
    </message>
    <message>
        <source>{0} voxels have not been fitted yet.</source>
        <translation>{0} voxels ne sont pas encore ajustés.</translation>
    </message>
    <message>
        <source>The k-space scan no longer gives these spectra: its masks, steps or references have changed. Reconstruct it again.</source>
        <translation>L&apos;acquisition en espace k ne donne plus ces spectres : ses masques, étapes ou références ont changé. Reconstruisez-la.</translation>
    </message>
    <message>
        <source>Slurm refuses more than 1000 tasks, unless its MaxArraySize was raised.</source>
        <translation>Slurm refuse plus de 1000 tâches, sauf si MaxArraySize a été augmenté.</translation>
    </message>
    <message>
        <source>typical or ideal; auto takes typical ones for a file that names its scanner</source>
        <translation>typical ou ideal ; auto prend les typiques si le fichier nomme son appareil</translation>
    </message>
    <message>
        <source>the mixing time, in place of the header&apos;s</source>
        <translation>le temps de mélange, à la place de celui de l&apos;en-tête</translation>
    </message>
    <message>
        <source>bounds on the T1 of a background that is fitted</source>
        <translation>bornes du T1 d&apos;un fond qui est ajusté</translation>
    </message>
    <message>
        <source>likewise on its T2</source>
        <translation>de même pour son T2</translation>
    </message>
    <message>
        <source>an image of numbered regions; their means go to regions.csv beside the maps</source>
        <translation>une image de régions numérotées ; leurs moyennes vont dans regions.csv, à côté des cartes</translation>
    </message>
    <message>
        <source>The statistics are of all fitted voxels.</source>
        <translation>Les statistiques portent sur tous les voxels ajustés.</translation>
    </message>
    <message>
        <source>The statistics are of region {0}.</source>
        <translation>Les statistiques portent sur la région {0}.</translation>
    </message>
    <message>
        <source>Its frames lie at places that form no even grid. Export each voxel or slice on its own.</source>
        <translation>Ses trames sont à des positions qui ne forment pas une grille régulière. Exportez chaque voxel ou coupe séparément.</translation>
    </message>
    <message>
        <source>Its second frame is taken as the water reference, but is neither marked nor much stronger than the first. Check that it is water.</source>
        <translation>Sa deuxième trame sert de référence d&apos;eau, mais n&apos;est ni marquée ni bien plus forte que la première. Vérifiez qu&apos;il s&apos;agit d&apos;eau.</translation>
    </message>
    <message>
        <source>Its sequence, {0}, mixes two echo times and their water scans. Convert it to NIfTI-MRS.</source>
        <translation>Sa séquence, {0}, mêle deux temps d&apos;écho et leurs acquisitions d&apos;eau. Convertissez-la en NIfTI-MRS.</translation>
    </message>
    <message>
        <source>The file does not give the voxel&apos;s rotation. Check it against the anatomy.</source>
        <translation>Le fichier ne donne pas la rotation du voxel. Vérifiez-le sur l&apos;anatomie.</translation>
    </message>
    <message>
        <source>Its water frames may be of two kinds, for eddy currents and for scaling. The reference holds them all.</source>
        <translation>Ses trames d&apos;eau peuvent être de deux sortes, pour les courants de Foucault et pour l&apos;échelle. La référence les contient toutes.</translation>
    </message>
    <message>
        <source>Its spectra differ in {0}, and Residua takes one value for a file. Split the file.</source>
        <translation>Ses spectres diffèrent par {0}, et Residua prend une seule valeur par fichier. Scindez le fichier.</translation>
    </message>
    <message>
        <source>Of its two kinds of water scan, the reference is the one with the gradients of the data. Outer-volume suppression may have weakened it, which raises concentrations.</source>
        <translation>De ses deux sortes d&apos;acquisitions d&apos;eau, la référence est celle qui a les gradients des données. La suppression du volume externe peut l&apos;avoir affaiblie, ce qui augmente les concentrations.</translation>
    </message>
    <message>
        <source>The protocol asks for reference scans, and the strongest {0} of {1} are taken as those. Check that the reference is water.</source>
        <translation>Le protocole demande des acquisitions de référence ; les {0} plus fortes sur {1} sont prises comme telles. Vérifiez que la référence est de l&apos;eau.</translation>
    </message>
    <message>
        <source>Its {0} scans seem to include water references, but do not fit the {1} averages of its protocol. Open the whole run, or give the water a DICOM folder of its own.</source>
        <translation>Ses {0} acquisitions semblent inclure des références d&apos;eau, mais ne correspondent pas aux {1} moyennes du protocole. Ouvrez toute la série, ou placez l&apos;eau dans son propre dossier DICOM.</translation>
    </message>
    <message>
        <source>Of its {0} transients, {1} are far stronger than the rest. If they are water references, keep them out of the average.</source>
        <translation>Sur ses {0} transitoires, {1} sont bien plus forts que les autres. S&apos;il s&apos;agit de références d&apos;eau, excluez-les de la moyenne.</translation>
    </message>
    <message>
        <source>Sums: {0}.</source>
        <translation>Sommes : {0}.</translation>
    </message>
    <message>
        <source>Simulated: STEAM, TE {0:.4g} ms, ideal pulses, {1:.6g} MHz; TM is unknown, so the mean over 10 to 37 ms</source>
        <translation>Simulé : STEAM, TE {0:.4g} ms, impulsions idéales, {1:.6g} MHz ; TM étant inconnu, moyenne de 10 à 37 ms</translation>
    </message>
    <message>
        <source>Soft ratio priors for the brain act on Asc, Asp, GABA, Glc, Gly, PE, sIns and Tau, and on how tNAA, tCr and tCho are split.</source>
        <translation>Des rapports souples pour le cerveau agissent sur Asc, Asp, GABA, Glc, Gly, PE, sIns et Tau, et sur la répartition de tNAA, tCr et tCho.</translation>
    </message>
    <message>
        <source>The water reference has TE {0:.4g} ms and TR {1:.5g} ms.</source>
        <translation>La référence d&apos;eau a un TE de {0:.4g} ms et un TR de {1:.5g} ms.</translation>
    </message>
    <message>
        <source>The background&apos;s shape, T1s and T2s are held: {0}.</source>
        <translation>La forme, les T1 et les T2 du fond sont fixés : {0}.</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>idéale</translation>
    </message>
    <message>
        <source>{0}, excitation {1}, refocusing {2}, {3} positions per direction, centred on {4:.4g} ppm</source>
        <translation>{0}, excitation {1}, refocalisation {2}, {3} positions par direction, centré sur {4:.4g} ppm</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; cannot be {1}. Correct it, or save the file again.</source>
        <translation>&apos;{0}&apos; ne peut pas valoir {1}. Corrigez-le, ou enregistrez de nouveau le fichier.</translation>
    </message>
    <message>
        <source>Voxel, towards {0}</source>
        <translation>Voxel, vers {0}</translation>
    </message>
    <message>
        <source>Voxel</source>
        <translation>Voxel</translation>
    </message>
    <message>
        <source>CRLB, understated after denoising</source>
        <translation>CRLB, sous-estimée après débruitage</translation>
    </message>
    <message>
        <source>CRLB</source>
        <translation>CRLB</translation>
    </message>
    <message>
        <source>of a scan that was combined</source>
        <translation>d&apos;une acquisition qui a été combinée</translation>
    </message>
    <message>
        <source>what the data choose: adaptive, or uniform for one stiffness</source>
        <translation>ce que choisissent les données : adaptive, ou uniform pour une seule raideur</translation>
    </message>
    <message>
        <source>the simulated ones: brain, or classic for lines like LCModel&apos;s</source>
        <translation>celles qui sont simulées : brain, ou classic pour des raies comme dans LCModel</translation>
    </message>
    <message>
        <source>leave spurious echoes in the residual</source>
        <translation>laisser les échos parasites dans le résidu</translation>
    </message>
    <message>
        <source>Macromolecules are simulated, with the pattern of the healthy human brain.</source>
        <translation>Les macromolécules sont simulées, avec le profil du cerveau humain sain.</translation>
    </message>
    <message>
        <source>Macromolecules are simulated, as lines like LCModel&apos;s. At short TE, these can raise all concentrations by 30 %.</source>
        <translation>Les macromolécules sont simulées par des raies comme dans LCModel. À TE court, elles peuvent augmenter toutes les concentrations de 30 %.</translation>
    </message>
    <message>
        <source>The baseline is an adaptive penalised spline.</source>
        <translation>La ligne de base est une spline pénalisée adaptative.</translation>
    </message>
    <message>
        <source>The baseline is a penalised spline of one stiffness.</source>
        <translation>La ligne de base est une spline pénalisée de raideur uniforme.</translation>
    </message>
    <message>
        <source>give the free line shape no broad foot</source>
        <translation>ne pas donner de pied large à la forme de raie libre</translation>
    </message>
    <message>
        <source>take the header at its word, and PRESS if it names no sequence</source>
        <translation>prendre l&apos;en-tête au mot, et PRESS s&apos;il n&apos;indique aucune séquence</translation>
    </message>
    <message>
        <source>a separate water reference for eddy currents</source>
        <translation>une référence d&apos;eau distincte pour les courants de Foucault</translation>
    </message>
    <message>
        <source>brain (the default), rodent, tumour or phantom</source>
        <translation>brain (par défaut), rodent, tumour ou phantom</translation>
    </message>
    <message>
        <source>off takes an edited scan&apos;s OFF spectrum; none says that the scan is not edited</source>
        <translation>off prend le spectre OFF d&apos;une acquisition éditée&#xa0;; none indique qu&apos;elle n&apos;est pas éditée</translation>
    </message>
    <message>
        <source>in place of what the data suggest</source>
        <translation>à la place de ce que suggèrent les données</translation>
    </message>
    <message>
        <source>Hint: a matching water reference lies beside the scan. To use it, add: {0}</source>
        <translation>Conseil&#xa0;: une référence d&apos;eau correspondante se trouve à côté de l&apos;acquisition. Pour l&apos;utiliser, ajoutez&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Processed first: {0}.</source>
        <translation>Traitement préalable&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>made in Residua</source>
        <translation>créé dans Residua</translation>
    </message>
    <message>
        <source>T2 correction needs the echo time, which the file does not give. Correct the scan&apos;s TE (--te-ms), or switch the correction off.</source>
        <translation>La correction T2 nécessite le temps d&apos;écho, absent du fichier. Corrigez le TE de l&apos;acquisition (--te-ms), ou désactivez la correction.</translation>
    </message>
    <message>
        <source>{0} with ideal pulses</source>
        <translation>{0} avec impulsions idéales</translation>
    </message>
    <message>
        <source>{0} at TE {1:.0f} ms</source>
        <translation>{0} à TE {1:.0f} ms</translation>
    </message>
    <message>
        <source>The header names no sequence. {0} is inferred, since no other suits the echo time.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence. La séquence {0} est déduite, car aucune autre ne convient au temps d&apos;écho.</translation>
    </message>
    <message>
        <source>The header names no sequence. {0} is inferred from the data, and wins clearly.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence. La séquence {0} est déduite des données, et l&apos;emporte nettement.</translation>
    </message>
    <message>
        <source>The header names no sequence. {0} is inferred from the data, but wins only narrowly.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence. La séquence {0} est déduite des données, mais ne l&apos;emporte que de peu.</translation>
    </message>
    <message>
        <source>Under the next, {0}, the residual changes by {1:+.1f} %.</source>
        <translation>Avec la suivante, {0}, le résidu varie de {1:+.1f} %.</translation>
    </message>
    <message>
        <source>The echo time is unknown, and the spectrum shows too little to infer it. Give the echo time, or supply a basis.</source>
        <translation>Le temps d&apos;écho est inconnu, et le spectre en montre trop peu pour le déduire. Indiquez le temps d&apos;écho, ou fournissez une base.</translation>
    </message>
    <message>
        <source>The header names no sequence, and the spectrum shows too little to infer it. {0} is assumed.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence, et le spectre en montre trop peu pour la déduire. La séquence {0} est supposée.</translation>
    </message>
    <message>
        <source>An echo time of {0:.0f} ± {1:.0f} ms is inferred from the data, and the SDs include its uncertainty.</source>
        <translation>Un temps d&apos;écho de {0:.0f} ± {1:.0f} ms est déduit des données, et les ET incluent son incertitude.</translation>
    </message>
    <message>
        <source>That was decided once for this protocol, on {0} scans.</source>
        <translation>Cela a été décidé une seule fois pour ce protocole, sur {0} acquisitions.</translation>
    </message>
    <message>
        <source>the healthy human brain</source>
        <translation>du cerveau humain sain</translation>
    </message>
    <message>
        <source>Soft ratio priors for the rodent brain act on Asc, Asp, GABA, Glc, Gly, PE, sIns and Tau, and on how tNAA, tCr and tCho are split.</source>
        <translation>Des rapports souples pour le cerveau de rongeur agissent sur Asc, Asp, GABA, Glc, Gly, PE, sIns et Tau, et sur la répartition de tNAA, tCr et tCho.</translation>
    </message>
    <message>
        <source>the rat&apos;s cortex</source>
        <translation>du cortex du rat</translation>
    </message>
    <message>
        <source>Soft ratio priors act only on how tNAA, tCr and tCho are split.</source>
        <translation>Des rapports souples n&apos;agissent que sur la répartition de tNAA, tCr et tCho.</translation>
    </message>
    <message>
        <source>healthy grey matter, whose water mostly has a shorter T2 than a tumour&apos;s,</source>
        <translation>de la substance grise saine, dont l&apos;eau a le plus souvent un T2 plus court que celle d&apos;une tumeur,</translation>
    </message>
    <message>
        <source>Compounds that do not stand out clearly are taken to be absent from the phantom, and held at zero.</source>
        <translation>Les composés qui ne ressortent pas nettement sont considérés comme absents du fantôme, et maintenus à zéro.</translation>
    </message>
    <message>
        <source>The header names no sequence, and these saved settings assume {0}.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence, et ces réglages enregistrés supposent {0}.</translation>
    </message>
    <message>
        <source>The voxel holds {0} throughout, with a water content of {1}.</source>
        <translation>Le voxel ne contient qu&apos;un type d&apos;échantillon ({0}), avec une teneur en eau de {1}.</translation>
    </message>
    <message>
        <source>Take the edit-OFF spectrum</source>
        <translation>Prendre le spectre OFF</translation>
    </message>
    <message>
        <source>Separate {0} interleaved sub-spectra</source>
        <translation>Séparer {0} sous-spectres alternés</translation>
    </message>
    <message>
        <source>Drop the samples before the echo</source>
        <translation>Retirer les points avant l&apos;écho</translation>
    </message>
    <message>
        <source>Separate interleaved sub-spectra</source>
        <translation>Séparer les sous-spectres alternés</translation>
    </message>
    <message>
        <source>Separating {0} sub-spectra needs at least as many transients, and there are {1}.</source>
        <translation>Séparer {0} sous-spectres nécessite au moins autant de transitoires, et il y en a {1}.</translation>
    </message>
    <message>
        <source>{0} of {1} transients are empty, and were left out.</source>
        <translation>{0} transitoires sur {1} sont vides et ont été exclus.</translation>
    </message>
    <message>
        <source>{0} of the water reference&apos;s {1} transients are empty, and were left out.</source>
        <translation>{0} des {1} transitoires de la référence d&apos;eau sont vides et ont été exclus.</translation>
    </message>
    <message>
        <source>The header names no sequence. STEAM is inferred, since there is a mixing time.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence. La séquence STEAM est déduite, car il y a un temps de mélange.</translation>
    </message>
    <message>
        <source>The header names no sequence. Pulse-acquire is inferred, since it has a delay and no echo time.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence. Une impulsion simple est déduite, car il contient un délai et aucun temps d&apos;écho.</translation>
    </message>
    <message>
        <source>The header&apos;s TE of {0:.4g} ms is too short for semi-LASER: it is the first of its parts.</source>
        <translation>Le TE de {0:.4g} ms de l&apos;en-tête est trop court pour semi-LASER&#xa0;: ce n&apos;en est que la première partie.</translation>
    </message>
    <message>
        <source>The header&apos;s TE of {0:.5g} ms is impossible.</source>
        <translation>Le TE de {0:.5g} ms de l&apos;en-tête est impossible.</translation>
    </message>
    <message>
        <source>NAA or water comes and goes in cycles of {0} transients, as under editing pulses.</source>
        <translation>Le NAA ou l&apos;eau apparaît et disparaît par cycles de {0} transitoires, comme sous des impulsions d&apos;édition.</translation>
    </message>
    <message>
        <source>The sequence is one for editing. Which of its spectra this is was inferred from NAA, which is {0:.2g} times as tall as creatine.</source>
        <translation>C&apos;est une séquence d&apos;édition spectrale. La nature de ce spectre a été déduite du NAA, qui est {0:.2g} fois aussi haut que la créatine.</translation>
    </message>
    <message>
        <source>The file does not name the nucleus.</source>
        <translation>Le fichier n&apos;indique pas le noyau.</translation>
    </message>
    <message>
        <source>from the header</source>
        <translation>selon l&apos;en-tête</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>comme indiqué</translation>
    </message>
    <message>
        <source>from the data</source>
        <translation>selon les données</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supposé</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>OFF spectrum</source>
        <translation>spectre OFF</translation>
    </message>
    <message>
        <source>ON spectrum</source>
        <translation>spectre ON</translation>
    </message>
    <message>
        <source>difference spectrum</source>
        <translation>spectre de différence</translation>
    </message>
    <message>
        <source>ON and OFF mixed</source>
        <translation>ON et OFF mêlés</translation>
    </message>
    <message>
        <source>sub-spectra</source>
        <translation>sous-spectres</translation>
    </message>
    <message>
        <source>human brain</source>
        <translation>cerveau humain</translation>
    </message>
    <message>
        <source>rodent brain</source>
        <translation>cerveau de rongeur</translation>
    </message>
    <message>
        <source>tumour</source>
        <translation>tumeur</translation>
    </message>
    <message>
        <source>phantom</source>
        <translation>fantôme</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Séquence</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>suppressed</source>
        <translation>supprimée</translation>
    </message>
    <message>
        <source>unsuppressed</source>
        <translation>non supprimée</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Échant.</translation>
    </message>
    <message>
        <source>spin echo</source>
        <translation>écho de spin</translation>
    </message>
    <message>
        <source>The water reference is multiplied by {0:.4g}, for its receiver gain.</source>
        <translation>La référence d&apos;eau est multipliée par {0:.4g}, pour tenir compte de son gain de réception.</translation>
    </message>
    <message>
        <source>Its sequence or echo time was inferred from other scans than for the rest. Run the batch again.</source>
        <translation>Sa séquence ou son temps d&apos;écho a été déduit d&apos;autres acquisitions que pour le reste du lot. Relancez le lot.</translation>
    </message>
    <message>
        <source>Water reference: {0}, found beside the scan.</source>
        <translation>Référence d&apos;eau&#xa0;: {0}, trouvée à côté de l&apos;acquisition.</translation>
    </message>
    <message>
        <source>For eddy currents: {0}.</source>
        <translation>Pour les courants de Foucault&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Several water references match, so choose one yourself: {0}.</source>
        <translation>Plusieurs références d&apos;eau correspondent&#xa0;; choisissez-en une vous-même&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Sub-spectra</source>
        <translation>Sous-spectres</translation>
    </message>
    <message>
        <source>Before the echo</source>
        <translation>Avant l&apos;écho</translation>
    </message>
    <message>
        <source>{0:g} samples</source>
        <translation>{0:g} points</translation>
    </message>
    <message>
        <source>voxel {0} of {1}</source>
        <translation>voxel {0} sur {1}</translation>
    </message>
    <message>
        <source>coil {0} of {1}</source>
        <translation>antenne {0} sur {1}</translation>
    </message>
    <message>
        <source>transient {0} of {1}</source>
        <translation>transitoire {0} sur {1}</translation>
    </message>
    <message>
        <source>sub-spectrum {0} of {1}</source>
        <translation>sous-spectre {0} sur {1}</translation>
    </message>
    <message>
        <source>spectrum {0} of {1}</source>
        <translation>spectre {0} sur {1}</translation>
    </message>
    <message>
        <source>Only {0}</source>
        <translation>Seulement {0}</translation>
    </message>
    <message>
        <source>Hint: {0} may be the water reference (--water).</source>
        <translation>Indication : {0} est peut-être la référence d’eau (--water).</translation>
    </message>
    <message>
        <source>An echo time of {0:.4g} ms is impossible. Correct it.</source>
        <translation>Un temps d’écho de {0:.4g} ms est impossible. Corrigez-le.</translation>
    </message>
    <message>
        <source>refit under other defensible settings, and give each row a model SD</source>
        <translation>réajuster avec d&apos;autres réglages défendables, et donner à chaque ligne un écart-type de modèle</translation>
    </message>
    <message>
        <source>resample the transients, and give each row its scatter</source>
        <translation>rééchantillonner les transitoires, et donner à chaque ligne sa dispersion</translation>
    </message>
    <message>
        <source>--{0} needs the fit of one spectrum.</source>
        <translation>--{0} nécessite l&apos;ajustement d&apos;un seul spectre.</translation>
    </message>
    <message>
        <source>--sensitivity does not apply to this method, which has no alternative settings to try.</source>
        <translation>--sensitivity ne s&apos;applique pas à cette méthode, qui n&apos;a pas d&apos;autres réglages à essayer.</translation>
    </message>
    <message>
        <source>--leave-out takes check, do_not_use, or the codes of findings.</source>
        <translation>--leave-out attend check, do_not_use ou des codes de constats.</translation>
    </message>
    <message>
        <source>{0} of them are left out of the table for their findings.</source>
        <translation>Exclusions du tableau en raison des constats&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>leave scans with these findings out of the table: codes, check or do_not_use</source>
        <translation>exclure du tableau les acquisitions ayant ces constats&#xa0;: codes, check ou do_not_use</translation>
    </message>
    <message>
        <source>say whether each significant difference survives other defensible settings</source>
        <translation>indiquer si chaque différence significative résiste à d&apos;autres réglages défendables</translation>
    </message>
    <message>
        <source>The k-space scan of {0} is no longer in the project.</source>
        <translation>L&apos;acquisition d&apos;espace k de {0} n&apos;est plus dans le projet.</translation>
    </message>
    <message>
        <source>Process the original data again.</source>
        <translation>Traitez à nouveau les données d&apos;origine.</translation>
    </message>
    <message>
        <source>The water reference&apos;s voxel has {0:.3g} times the volume of the data&apos;s, which is not corrected for.</source>
        <translation>Le voxel de la référence d&apos;eau a {0:.3g} fois le volume de celui des données, ce qui n&apos;est pas corrigé.</translation>
    </message>
    <message>
        <source>Choose the one that belongs to them.</source>
        <translation>Choisissez celle qui leur correspond.</translation>
    </message>
    <message>
        <source>The water reference&apos;s voxel lies {0:.0f} mm from that of the data.</source>
        <translation>Le voxel de la référence d&apos;eau est à {0:.0f} mm de celui des données.</translation>
    </message>
    <message>
        <source>The header says that the data were apodised.</source>
        <translation>D&apos;après l&apos;en-tête, les données ont été apodisées.</translation>
    </message>
    <message>
        <source>The SDs assume white noise: fit the unfiltered data.</source>
        <translation>Les écarts-types supposent un bruit blanc&#xa0;: ajustez les données non filtrées.</translation>
    </message>
    <message>
        <source>The first {0:g} samples precede the echo, which distorts coupled metabolites.</source>
        <translation>Les {0:g} premiers points précèdent l&apos;écho, ce qui déforme les métabolites couplés.</translation>
    </message>
    <message>
        <source>Add the step that drops them.</source>
        <translation>Ajoutez l&apos;étape qui les retire.</translation>
    </message>
    <message>
        <source>Look at this spectrum, or leave it out.</source>
        <translation>Examinez ce spectre, ou excluez-le.</translation>
    </message>
    <message>
        <source>{0} of {1} fits to resampled transients failed and are left out.</source>
        <translation>{0} ajustements sur {1} de transitoires rééchantillonnés ont échoué et sont exclus.</translation>
    </message>
    <message>
        <source>The header could not be checked against the data.</source>
        <translation>L&apos;en-tête n&apos;a pas pu être confronté aux données.</translation>
    </message>
    <message>
        <source>This method has no alternative settings to try.</source>
        <translation>Cette méthode n&apos;a pas d&apos;autres réglages à essayer.</translation>
    </message>
    <message>
        <source>The fit failed.</source>
        <translation>L&apos;ajustement a échoué.</translation>
    </message>
    <message>
        <source>The model SD is the RMS change under {0} other defensible settings.</source>
        <translation>L&apos;écart-type de modèle est la variation RMS sous {0} autres réglages défendables.</translation>
    </message>
    <message>
        <source>The data reject these: {0}.</source>
        <translation>Les données rejettent ceux-ci&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Fit each scan with its own fractions if the voxels differ.</source>
        <translation>Ajustez chaque acquisition avec ses propres fractions si les voxels diffèrent.</translation>
    </message>
    <message>
        <source>Sensitivity and resampling need the fit of one spectrum, not maps. Turn them off, or choose a voxel.</source>
        <translation>La sensibilité et le rééchantillonnage nécessitent l&apos;ajustement d&apos;un seul spectre, pas des cartes. Désactivez-les, ou choisissez un voxel.</translation>
    </message>
    <message>
        <source>There is no lipid CH2 line near 1.3 ppm.</source>
        <translation>Il n&apos;y a pas de raie CH2 lipidique près de 1.3 ppm.</translation>
    </message>
    <message>
        <source>Check the reference and the sign convention.</source>
        <translation>Vérifiez la référence et la convention de signe.</translation>
    </message>
    <message>
        <source>EMCL and IMCL cannot be separated here: there is one CH2 line.</source>
        <translation>EMCL et IMCL sont inséparables ici&#xa0;: il n&apos;y a qu&apos;une raie CH2.</translation>
    </message>
    <message>
        <source>Fibres near 55° to the field, a poor shim or noise can cause that.</source>
        <translation>Des fibres à environ 55° du champ, un mauvais shim ou le bruit peuvent en être la cause.</translation>
    </message>
    <message>
        <source>Check the angle and the assignment of the lines.</source>
        <translation>Vérifiez l&apos;angle et l&apos;attribution des raies.</translation>
    </message>
    <message>
        <source>Look at the lines, and prefer the sum of EMCL and IMCL.</source>
        <translation>Examinez les raies, et préférez la somme d&apos;EMCL et d&apos;IMCL.</translation>
    </message>
    <message>
        <source>The sensitivities come from undersampled k-space, so they are aliased.</source>
        <translation>Les sensibilités viennent d&apos;un espace k sous-échantillonné et sont donc repliées.</translation>
    </message>
    <message>
        <source>Give a fully sampled water scan.</source>
        <translation>Fournissez une acquisition d&apos;eau entièrement échantillonnée.</translation>
    </message>
    <message>
        <source>Draw both masks in that slice.</source>
        <translation>Tracez les deux masques dans cette coupe.</translation>
    </message>
    <message>
        <source>Lipid removal took about {0:.0f} % of NAA&apos;s energy with it, which was not restored.</source>
        <translation>La suppression des lipides a emporté environ {0:.0f} % de l&apos;énergie du NAA, qui n&apos;a pas été restituée.</translation>
    </message>
    <message>
        <source>NAA is too low.</source>
        <translation>Le NAA est sous-estimé.</translation>
    </message>
    <message>
        <source>About {0:.0f} % of NAA&apos;s energy went with the lipid and was restored by the model.</source>
        <translation>Environ {0:.0f} % de l&apos;énergie du NAA est partie avec les lipides et a été restituée par le modèle.</translation>
    </message>
    <message>
        <source>Within a few voxels of the scalp, NAA is inferred from the other metabolites and may be too low.</source>
        <translation>À quelques voxels du scalp, le NAA est déduit des autres métabolites et peut être trop bas.</translation>
    </message>
    <message>
        <source>Allow more iterations.</source>
        <translation>Autorisez plus d&apos;itérations.</translation>
    </message>
    <message>
        <source>The residual is {0:.1f} times the noise.</source>
        <translation>Le résidu vaut {0:.1f} fois le bruit.</translation>
    </message>
    <message>
        <source>Check the water scans and the lipid masks, or raise the rank.</source>
        <translation>Vérifiez les acquisitions d&apos;eau et les masques de lipides, ou augmentez le rang.</translation>
    </message>
    <message>
        <source>Lipid is far stronger than the metabolites, and none was removed.</source>
        <translation>Les lipides sont bien plus intenses que les métabolites et n&apos;ont pas été supprimés.</translation>
    </message>
    <message>
        <source>Give skull and brain masks, or have them proposed.</source>
        <translation>Fournissez les masques du crâne et du cerveau, ou faites-les proposer.</translation>
    </message>
    <message>
        <source>Lipid removal needs a band that covers 0.9 to 1.7 ppm.</source>
        <translation>La suppression des lipides exige une bande couvrant 0,9 à 1,7 ppm.</translation>
    </message>
    <message>
        <source>Widen it.</source>
        <translation>Élargissez-la.</translation>
    </message>
    <message>
        <source>Give a water scan if there is one.</source>
        <translation>Fournissez une acquisition d&apos;eau s&apos;il y en a une.</translation>
    </message>
    <message>
        <source>Measure inversion times on both sides of it.</source>
        <translation>Mesurez des temps d&apos;inversion de part et d&apos;autre.</translation>
    </message>
    <message>
        <source>No peak changes sign or outlives the macromolecules.</source>
        <translation>Aucun pic ne change de signe ni ne survit aux macromolécules.</translation>
    </message>
    <message>
        <source>Check that all spectra are phased alike.</source>
        <translation>Vérifiez que tous les spectres sont phasés de la même façon.</translation>
    </message>
    <message>
        <source>HLSVD has no component at {0}.</source>
        <translation>HLSVD n&apos;a pas de composante à {0}.</translation>
    </message>
    <message>
        <source>Try more components.</source>
        <translation>Essayez avec plus de composantes.</translation>
    </message>
    <message>
        <source>Adjust the constraints of those peaks.</source>
        <translation>Modifiez les contraintes de ces pics.</translation>
    </message>
    <message>
        <source>Check the list of peaks against the spectrum.</source>
        <translation>Confrontez la liste des pics au spectre.</translation>
    </message>
    <message>
        <source>The macromolecule peak that belongs at 0.9 ppm is at {0:.2f} ppm, with a phase of {1:.0f}°.</source>
        <translation>Le pic de macromolécules attendu à 0.9 ppm est à {0:.2f} ppm, avec une phase de {1:.0f}°.</translation>
    </message>
    <message>
        <source>Phase and reference the spectrum first.</source>
        <translation>Phasez et référencez d&apos;abord le spectre.</translation>
    </message>
    <message>
        <source>Widen the bounds, or choose another template.</source>
        <translation>Élargissez les bornes, ou choisissez un autre modèle.</translation>
    </message>
    <message>
        <source>The data of these maps are in doubt.</source>
        <translation>Les données de ces cartes sont douteuses.</translation>
    </message>
    <message>
        <source>Let the fit finish.</source>
        <translation>Laissez l&apos;ajustement se terminer.</translation>
    </message>
    <message>
        <source>The fit failed in {0} voxels and is in doubt in {1}.</source>
        <translation>L&apos;ajustement a échoué dans {0} voxels et est douteux dans {1}.</translation>
    </message>
    <message>
        <source>See the status map.</source>
        <translation>Voir la carte d&apos;état.</translation>
    </message>
    <message>
        <source>The data were denoised by a regularised reconstruction, so the CRLBs understate the uncertainty.</source>
        <translation>Les données ont été débruitées par une reconstruction régularisée&#xa0;; les CRLB sous-estiment donc l&apos;incertitude.</translation>
    </message>
    <message>
        <source>The basis is for {0:.1f} MHz and the data are at {1:.1f} MHz, so its multiplets are {2:.0f} % off.</source>
        <translation>La base est prévue pour {0:.1f} MHz et les données sont à {1:.1f} MHz&#xa0;; ses multiplets s&apos;écartent donc de {2:.0f} %.</translation>
    </message>
    <message>
        <source>Use a basis for this scan.</source>
        <translation>Utilisez une base adaptée à cette acquisition.</translation>
    </message>
    <message>
        <source>The basis is for TE {0:.4g} ms, but the data have TE {1:.4g} ms, so coupled metabolites will be wrong.</source>
        <translation>La base est prévue pour un TE de {0:.4g} ms, mais celui des données est de {1:.4g} ms&#xa0;; les métabolites couplés seront donc faux.</translation>
    </message>
    <message>
        <source>The basis has no entry named {0}, so {1}.</source>
        <translation>La base n&apos;a pas d&apos;entrée nommée {0}, donc {1}.</translation>
    </message>
    <message>
        <source>If it has one under another name, rename it.</source>
        <translation>Si elle figure sous un autre nom, renommez-la.</translation>
    </message>
    <message>
        <source>Correct the name.</source>
        <translation>Corrigez le nom.</translation>
    </message>
    <message>
        <source>Use {0}</source>
        <translation>Utiliser {0}</translation>
    </message>
    <message>
        <source>Use TE {0:.0f} ms</source>
        <translation>Utiliser TE {0:.0f} ms</translation>
    </message>
    <message>
        <source>{0} at TE {1:.0f} ms fits clearly better than the stated {2} at {3:.4g} ms, and changes {4} by {5:+.0f} %.</source>
        <translation>{0} à TE {1:.0f} ms s&apos;ajuste nettement mieux que la séquence indiquée, {2} à {3:.4g} ms, et fait varier {4} de {5:+.0f} %.</translation>
    </message>
    <message>
        <source>Look the protocol up, and correct the sequence or the echo time; or supply a basis for it.</source>
        <translation>Consultez le protocole, et corrigez la séquence ou le temps d&apos;écho&#xa0;; ou fournissez une base adaptée.</translation>
    </message>
    <message>
        <source>The data cannot tell {0} from {1}, under which {2} changes by {3:+.0f} %.</source>
        <translation>Les données ne distinguent pas {0} de {1}, avec laquelle {2} varie de {3:+.0f} %.</translation>
    </message>
    <message>
        <source>Give the sequence and the echo time.</source>
        <translation>Indiquez la séquence et le temps d&apos;écho.</translation>
    </message>
    <message>
        <source>This spectrum is from an edited scan ({0}), and a basis for an ordinary one does not describe it.</source>
        <translation>Ce spectre provient d’une acquisition éditée ({0}) ; une base pour un spectre ordinaire ne le décrit pas.</translation>
    </message>
    <message>
        <source>With lines {0:.1f} Hz wide, this looks like a phantom, but it was fitted as a human brain.</source>
        <translation>Avec des raies larges de {0:.1f} Hz, ceci ressemble à un fantôme, mais a été ajusté comme un cerveau humain.</translation>
    </message>
    <message>
        <source>Choose the sample (--sample).</source>
        <translation>Choisissez l&apos;échantillon (--sample).</translation>
    </message>
    <message>
        <source>Fit as a phantom</source>
        <translation>Ajuster comme fantôme</translation>
    </message>
    <message>
        <source>The water is unsuppressed, so this seems to be a water reference.</source>
        <translation>L&apos;eau n&apos;est pas supprimée&#xa0;; il semble donc s&apos;agir d&apos;une référence d&apos;eau.</translation>
    </message>
    <message>
        <source>Fit the suppressed scan, and give this one as its water.</source>
        <translation>Ajustez l&apos;acquisition avec suppression, et donnez celle-ci comme sa référence d&apos;eau.</translation>
    </message>
    <message>
        <source>This is the OFF spectrum of an edited scan, fitted as an ordinary one, so it gives no edited GABA or GSH.</source>
        <translation>Ceci est le spectre OFF d&apos;une acquisition éditée, ajusté comme un spectre ordinaire&#xa0;; il ne donne donc ni GABA ni GSH édités.</translation>
    </message>
    <message>
        <source>The file names no scanner, so the basis has ideal pulses.</source>
        <translation>Le fichier ne nomme aucun appareil, la base a donc des impulsions idéales.</translation>
    </message>
    <message>
        <source>Use typical pulses</source>
        <translation>Utiliser les impulsions typiques</translation>
    </message>
    <message>
        <source>These saved settings take another sequence or echo time than the scan has.</source>
        <translation>Ces réglages enregistrés supposent une séquence ou un temps d&apos;écho autres que ceux de l&apos;acquisition.</translation>
    </message>
    <message>
        <source>Infer what the header lacks</source>
        <translation>Déduire ce qui manque</translation>
    </message>
    <message>
        <source>Add one to it.</source>
        <translation>Ajoutez-en un.</translation>
    </message>
    <message>
        <source>Use concentrations or amplitudes.</source>
        <translation>Utilisez les concentrations ou les amplitudes.</translation>
    </message>
    <message>
        <source>The data cannot determine these, so they have no SD: {0}.</source>
        <translation>Les données ne permettent pas de déterminer ces éléments, qui n&apos;ont donc pas d&apos;écart-type&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Switch some off, or widen the range.</source>
        <translation>Désactivez-en certains, ou élargissez la plage.</translation>
    </message>
    <message>
        <source>Adaptive baseline</source>
        <translation>Ligne de base adaptative</translation>
    </message>
    <message>
        <source>Stiff baseline</source>
        <translation>Ligne de base raide</translation>
    </message>
    <message>
        <source>Supple baseline</source>
        <translation>Ligne de base souple</translation>
    </message>
    <message>
        <source>No broad foot</source>
        <translation>Sans pied large</translation>
    </message>
    <message>
        <source>With a broad foot</source>
        <translation>Avec un pied large</translation>
    </message>
    <message>
        <source>Voigt lines</source>
        <translation>Raies de Voigt</translation>
    </message>
    <message>
        <source>Free line shape</source>
        <translation>Forme de raie libre</translation>
    </message>
    <message>
        <source>Looser shifts and widths</source>
        <translation>Déplacements et largeurs plus libres</translation>
    </message>
    <message>
        <source>No ratio priors</source>
        <translation>Sans rapports souples</translation>
    </message>
    <message>
        <source>With ratio priors</source>
        <translation>Avec rapports souples</translation>
    </message>
    <message>
        <source>Classic MM lines</source>
        <translation>Raies MM classiques</translation>
    </message>
    <message>
        <source>The brain&apos;s MM lines</source>
        <translation>Raies MM du cerveau</translation>
    </message>
    <message>
        <source>Ideal pulses</source>
        <translation>Impulsions idéales</translation>
    </message>
    <message>
        <source>Typical pulses</source>
        <translation>Impulsions typiques</translation>
    </message>
    <message>
        <source>From {0} ppm</source>
        <translation>Dès {0} ppm</translation>
    </message>
    <message>
        <source>Up to {0} ppm</source>
        <translation>Jusqu&apos;à {0} ppm</translation>
    </message>
    <message>
        <source>Check that the water reference is unsuppressed, and on the same scale.</source>
        <translation>Vérifiez que la référence d&apos;eau est non supprimée, et à la même échelle.</translation>
    </message>
    <message>
        <source>Concentrations reach {0:.3g} mM, which is implausible.</source>
        <translation>Les concentrations atteignent {0:.3g} mM, ce qui est invraisemblable.</translation>
    </message>
    <message>
        <source>No concentration exceeds {0:.2g} mM, which is implausible.</source>
        <translation>Aucune concentration ne dépasse {0:.2g} mM, ce qui est invraisemblable.</translation>
    </message>
    <message>
        <source>There is NAA but hardly any creatine or choline, as in the difference spectrum of an edited scan.</source>
        <translation>Il y a du NAA mais presque pas de créatine ni de choline, comme dans le spectre de différence d&apos;une acquisition éditée.</translation>
    </message>
    <message>
        <source>Fit the OFF spectrum, or supply a basis for the difference. For a solution, choose the sample (--sample).</source>
        <translation>Ajustez le spectre OFF, ou fournissez une base pour la différence. Pour une solution, choisissez l&apos;échantillon (--sample).</translation>
    </message>
    <message>
        <source>The macromolecules dwarf the metabolites, as in a metabolite-nulled scan.</source>
        <translation>Les macromolécules dominent largement les métabolites, comme dans une acquisition à métabolites annulés.</translation>
    </message>
    <message>
        <source>Open it in Macromolecules, or use &apos;mm&apos;.</source>
        <translation>Ouvrez-la dans Macromolécules, ou utilisez &apos;mm&apos;.</translation>
    </message>
    <message>
        <source>Lipid is {0:.0f} times as tall as the metabolites, and may have misled the fit.</source>
        <translation>Les lipides sont {0:.0f} fois plus hauts que les métabolites et ont pu égarer l’ajustement.</translation>
    </message>
    <message>
        <source>Fit from 1.8 ppm upwards, and compare.</source>
        <translation>Ajustez à partir de 1,8 ppm et comparez.</translation>
    </message>
    <message>
        <source>Fit from 1.8 ppm</source>
        <translation>Ajuster dès 1,8 ppm</translation>
    </message>
    <message>
        <source>A spurious echo peaks at {0:.1f} ppm and {1:.0f} ms, after the metabolites have decayed.</source>
        <translation>Un écho parasite culmine à {0:.1f} ppm et {1:.0f} ms, après la décroissance des métabolites.</translation>
    </message>
    <message>
        <source>It is drawn as {0} and left out of the residual; look at the metabolites under it.</source>
        <translation>Il est tracé sous le nom {0} et ne fait pas partie du résidu&#xa0;; examinez les métabolites qu&apos;il recouvre.</translation>
    </message>
    <message>
        <source>No clear metabolite signal was found.</source>
        <translation>Aucun signal net de métabolite n&apos;a été trouvé.</translation>
    </message>
    <message>
        <source>Check the reference, the sign convention and the basis.</source>
        <translation>Vérifiez la référence, la convention de signe et la base.</translation>
    </message>
    <message>
        <source>Align the transients if you have them, or measure again with a better shim.</source>
        <translation>Alignez les transitoires si vous les avez, ou refaites la mesure avec un meilleur shim.</translation>
    </message>
    <message>
        <source>The baseline is as flexible as it can be, so the data hold broad signals that the model lacks.</source>
        <translation>La ligne de base est à sa souplesse maximale&#xa0;; les données contiennent donc des signaux larges absents du modèle.</translation>
    </message>
    <message>
        <source>Look at the baseline, and at the sensitivity.</source>
        <translation>Examinez la ligne de base et la sensibilité.</translation>
    </message>
    <message>
        <source>The residual has structure under {0}.</source>
        <translation>Le résidu est structuré sous {0}.</translation>
    </message>
    <message>
        <source>Look there for a missing or distorted peak; the other metabolites are not affected.</source>
        <translation>Cherchez-y un pic manquant ou déformé&#xa0;; les autres métabolites ne sont pas touchés.</translation>
    </message>
    <message>
        <source>The residual is {0:.3g} times the noise, so the model leaves signal unexplained.</source>
        <translation>Le résidu vaut {0:.3g} fois le bruit&#xa0;; le modèle laisse donc du signal inexpliqué.</translation>
    </message>
    <message>
        <source>The SDs are widened by as much.</source>
        <translation>Les écarts-types sont élargis d&apos;autant.</translation>
    </message>
    <message>
        <source>The residual is not noise: neighbouring points correlate by {0:.2f}.</source>
        <translation>Le résidu n&apos;est pas du bruit&#xa0;: la corrélation entre points voisins est de {0:.2f}.</translation>
    </message>
    <message>
        <source>Look for a missing or distorted peak.</source>
        <translation>Cherchez un pic manquant ou déformé.</translation>
    </message>
    <message>
        <source>The spectrum is mirrored: its mirror image shows the metabolites.</source>
        <translation>Le spectre est inversé&#xa0;: son image miroir montre les métabolites.</translation>
    </message>
    <message>
        <source>Default relaxation times of {0} are in use.</source>
        <translation>Les temps de relaxation par défaut {0} sont utilisés.</translation>
    </message>
    <message>
        <source>Concentrations are not corrected for relaxation: there are no default times for this sample at {0:.0f} MHz.</source>
        <translation>Les concentrations ne sont pas corrigées de la relaxation&#xa0;: il n&apos;y a pas de temps par défaut pour cet échantillon à {0:.0f} MHz.</translation>
    </message>
    <message>
        <source>Enter times for &apos;water&apos; and &apos;other&apos;.</source>
        <translation>Saisissez des temps pour &apos;water&apos; et &apos;other&apos;.</translation>
    </message>
    <message>
        <source>Enter times for GM, WM, CSF and &apos;other&apos;.</source>
        <translation>Saisissez des temps pour GM, WM, CSF et &apos;other&apos;.</translation>
    </message>
    <message>
        <source>Concentrations are not corrected for relaxation, because TE or TR is unknown.</source>
        <translation>Les concentrations ne sont pas corrigées de la relaxation, car le TE ou le TR est inconnu.</translation>
    </message>
    <message>
        <source>Give them.</source>
        <translation>Indiquez-les.</translation>
    </message>
    <message>
        <source>The T2 of {0} exceeds its T1, which is impossible.</source>
        <translation>Le T2 de {0} dépasse son T1, ce qui est impossible.</translation>
    </message>
    <message>
        <source>Check that the two are not swapped.</source>
        <translation>Vérifiez que les deux ne sont pas intervertis.</translation>
    </message>
    <message>
        <source>The water reference cannot have been measured with TE {0:.5g} ms and TR {1:.5g} ms.</source>
        <translation>La référence d&apos;eau ne peut pas avoir été mesurée avec un TE de {0:.5g} ms et un TR de {1:.5g} ms.</translation>
    </message>
    <message>
        <source>The scan cannot have been measured with TE {0:.5g} ms and TR {1:.5g} ms.</source>
        <translation>L&apos;acquisition ne peut pas avoir été faite avec un TE de {0:.5g} ms et un TR de {1:.5g} ms.</translation>
    </message>
    <message>
        <source>Correct the times, which are in ms, or switch the correction for relaxation off.</source>
        <translation>Corrigez les temps, qui sont en ms, ou désactivez la correction de la relaxation.</translation>
    </message>
    <message>
        <source>Check the assignment of both peaks.</source>
        <translation>Vérifiez l&apos;attribution des deux pics.</translation>
    </message>
    <message>
        <source>Widen the bounds if the data should decide.</source>
        <translation>Élargissez les bornes si les données doivent décider.</translation>
    </message>
    <message>
        <source>{0} at {1:.2f} ppm lies outside the spectrum.</source>
        <translation>{0} à {1:.2f} ppm est hors du spectre.</translation>
    </message>
    <message>
        <source>Check the nucleus, the frequency and the centre.</source>
        <translation>Vérifiez le noyau, la fréquence et le centre.</translation>
    </message>
    <message>
        <source>No signal was found for {0}.</source>
        <translation>Aucun signal trouvé pour {0}.</translation>
    </message>
    <message>
        <source>If there should be some, check the reference and the phase.</source>
        <translation>S&apos;il devrait y en avoir, vérifiez la référence et la phase.</translation>
    </message>
    <message>
        <source>Fix or link some of them.</source>
        <translation>Fixez-en ou liez-en certains.</translation>
    </message>
    <message>
        <source>Nothing in the fit stands out from the noise.</source>
        <translation>Rien dans l&apos;ajustement ne ressort du bruit.</translation>
    </message>
    <message>
        <source>Check that this is the right scan, and its reference and phase.</source>
        <translation>Vérifiez qu&apos;il s&apos;agit de la bonne acquisition, ainsi que sa référence et sa phase.</translation>
    </message>
    <message>
        <source>Eddy currents were not corrected.</source>
        <translation>Les courants de Foucault n&apos;ont pas été corrigés.</translation>
    </message>
    <message>
        <source>Eddy currents were not corrected, since that would broaden the lines.</source>
        <translation>Les courants de Foucault n&apos;ont pas été corrigés, car cela élargirait les raies.</translation>
    </message>
    <message>
        <source>The scanner may have done it already.</source>
        <translation>L&apos;appareil l&apos;a peut-être déjà fait.</translation>
    </message>
    <message>
        <source>Check the shifts there, or reference by hand.</source>
        <translation>Vérifiez-y les déplacements, ou référencez à la main.</translation>
    </message>
    <message>
        <source>The second echo&apos;s phase is right only for one dominant line.</source>
        <translation>La phase du deuxième écho n&apos;est juste que pour une raie dominante.</translation>
    </message>
    <message>
        <source>In adipose tissue it lowers ndb by about 5 %; the joint fit does not need it.</source>
        <translation>Dans le tissu adipeux, elle abaisse ndb d&apos;environ 5 % ; l&apos;ajustement conjoint n&apos;en a pas besoin.</translation>
    </message>
    <message>
        <source>Check that the file was read as you expect.</source>
        <translation>Vérifiez que le fichier a été lu comme prévu.</translation>
    </message>
    <message>
        <source>Check the length of the cycle.</source>
        <translation>Vérifiez la longueur du cycle.</translation>
    </message>
    <message>
        <source>The coils of the data and of the water reference were not combined together, so their scales may differ.</source>
        <translation>Les antennes des données et de la référence d&apos;eau n&apos;ont pas été combinées ensemble&#xa0;; leurs échelles peuvent donc différer.</translation>
    </message>
    <message>
        <source>Do not trust concentrations.</source>
        <translation>Ne vous fiez pas aux concentrations.</translation>
    </message>
    <message>
        <source>Single transients are too weak to be aligned, and were left as they are.</source>
        <translation>Les transitoires isolés sont trop faibles pour être alignés et restent tels quels.</translation>
    </message>
    <message>
        <source>A range that includes water may help.</source>
        <translation>Une plage incluant l&apos;eau peut aider.</translation>
    </message>
    <message>
        <source>Some transients were picked by hand.</source>
        <translation>Certains transitoires ont été choisis à la main.</translation>
    </message>
    <message>
        <source>That choice holds only for the scan on which it was made.</source>
        <translation>Ce choix ne vaut que pour l&apos;acquisition sur laquelle il a été fait.</translation>
    </message>
    <message>
        <source>Look at the transients: the subject may have moved.</source>
        <translation>Examinez les transitoires&#xa0;: le sujet a peut-être bougé.</translation>
    </message>
    <message>
        <source>Check whether the scan was stopped early.</source>
        <translation>Vérifiez si l&apos;acquisition a été interrompue avant la fin.</translation>
    </message>
    <message>
        <source>Fit the maps again for the details.</source>
        <translation>Réajustez les cartes pour obtenir les détails.</translation>
    </message>
    <message>
        <source>The project holds too many scans.</source>
        <translation>Le projet contient trop d&apos;acquisitions.</translation>
    </message>
    <message>
        <source>Verdict: {0}</source>
        <translation>Verdict&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Model SD</source>
        <translation>É.-t. modèle</translation>
    </message>
    <message>
        <source>All spectra have the same TI and TR, so every T1 is fixed at its starting value.</source>
        <translation>Tous les spectres ont les mêmes TI et TR&#xa0;; chaque T1 est donc fixé à sa valeur initiale.</translation>
    </message>
    <message>
        <source>The amounts depend on those values.</source>
        <translation>Les quantités dépendent de ces valeurs.</translation>
    </message>
    <message>
        <source>All spectra have the same TE, so every T2 is fixed at its starting value.</source>
        <translation>Tous les spectres ont le même TE&#xa0;; chaque T2 est donc fixé à sa valeur initiale.</translation>
    </message>
    <message>
        <source>The basis has ideal pulses, which a scanner does not.</source>
        <translation>La base a des impulsions idéales, pas un appareil.</translation>
    </message>
    <message>
        <source>That can put Glu and Gln off by a third: choose a refocusing pulse.</source>
        <translation>Glu et Gln peuvent en être faussés d&apos;un tiers : choisissez une impulsion de refocalisation.</translation>
    </message>
    <message>
        <source>The background was measured at {0:.0f} MHz, and these data at {1:.0f} MHz.</source>
        <translation>Le fond a été mesuré à {0:.0f} MHz, et ces données à {1:.0f} MHz.</translation>
    </message>
    <message>
        <source>Fit one to them instead.</source>
        <translation>Ajustez-en plutôt un sur elles.</translation>
    </message>
    <message>
        <source>Add creatine to the model, or use the amplitudes.</source>
        <translation>Ajoutez la créatine au modèle, ou utilisez les amplitudes.</translation>
    </message>
    <message>
        <source>Compare the others, or change the settings.</source>
        <translation>Comparez les autres, ou modifiez les réglages.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Ne pas utiliser</translation>
    </message>
    <message>
        <source>The fit did not converge.</source>
        <translation>L&apos;ajustement n&apos;a pas convergé.</translation>
    </message>
    <message>
        <source>Improve the starting values or add constraints.</source>
        <translation>Améliorez les valeurs initiales ou ajoutez des contraintes.</translation>
    </message>
    <message>
        <source>The noise fades along the FID, as if the data had been apodised or zero-filled.</source>
        <translation>Le bruit décroît le long du FID, comme si les données avaient été apodisées ou complétées de zéros.</translation>
    </message>
    <message>
        <source>{0} of the compared fits cannot be trusted.</source>
        <translation>Ajustements non fiables parmi ceux comparés&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Look at them first.</source>
        <translation>Examinez-les d&apos;abord.</translation>
    </message>
    <message>
        <source>As fitted</source>
        <translation>Tel qu&apos;ajusté</translation>
    </message>
    <message>
        <source>No alternative setting could be compared for {0}.</source>
        <translation>Aucun autre réglage n&apos;a pu être comparé pour {0}.</translation>
    </message>
    <message>
        <source>The difference in {0} is not significant as fitted.</source>
        <translation>La différence de {0} n&apos;est pas significative avec l&apos;ajustement retenu.</translation>
    </message>
    <message>
        <source>The difference in {0} keeps its sign and p &lt; 0.05 under all {1} alternatives.</source>
        <translation>La différence de {0} garde son signe et p &lt; 0.05 sous les {1} variantes.</translation>
    </message>
    <message>
        <source>The difference in {0} is significant as fitted, but does not survive: {1}.</source>
        <translation>La différence de {0} est significative avec l&apos;ajustement retenu, mais ne résiste pas à&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>Report that it depends on the model.</source>
        <translation>Signalez qu&apos;elle dépend du modèle.</translation>
    </message>
    <message>
        <source>These alternatives gave no result for some scans, and are left out: {0}.</source>
        <translation>Ces variantes n&apos;ont pas donné de résultat pour certaines acquisitions, et sont exclues&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The scatter at that SNR may be too small: use a higher one.</source>
        <translation>La dispersion à ce SNR peut être trop faible&#xa0;: utilisez-en un plus élevé.</translation>
    </message>
    <message>
        <source>Measure more echo times, or more averages.</source>
        <translation>Mesurez plus de temps d&apos;écho, ou plus de moyennes.</translation>
    </message>
    <message>
        <source>A step has removed the water, so the fat fraction means nothing.</source>
        <translation>Une étape a retiré l&apos;eau&#xa0;; la fraction de graisse n&apos;a donc aucun sens.</translation>
    </message>
    <message>
        <source>Switch that step off.</source>
        <translation>Désactivez cette étape.</translation>
    </message>
    <message>
        <source>The link nmidb = 0.093 ndb² is in force, so nmidb is not measured.</source>
        <translation>Le lien nmidb = 0.093 ndb² est actif&#xa0;; nmidb n&apos;est donc pas mesuré.</translation>
    </message>
    <message>
        <source>The link is 26 % off for typical adipose tissue, and more for oils.</source>
        <translation>Ce lien s&apos;écarte de 26 % pour un tissu adipeux typique, et davantage pour les huiles.</translation>
    </message>
    <message>
        <source>Fit jointly</source>
        <translation>Ajuster conjointement</translation>
    </message>
    <message>
        <source>Release them to measure them.</source>
        <translation>Libérez-les pour les mesurer.</translation>
    </message>
    <message>
        <source>Release them</source>
        <translation>Les libérer</translation>
    </message>
    <message>
        <source>Check the phase, the shim and the T2s.</source>
        <translation>Vérifiez la phase, le shim et les T2.</translation>
    </message>
    <message>
        <source>The fat fraction depends on water&apos;s T2, for which the preset has 300 ms.</source>
        <translation>La fraction de graisse dépend du T2 de l&apos;eau, de 300 ms dans le préréglage.</translation>
    </message>
    <message>
        <source>Enter T2s for this field, or measure them from an echo series.</source>
        <translation>Saisissez des T2 pour ce champ, ou mesurez-les sur une série d&apos;échos.</translation>
    </message>
    <message>
        <source>model all that is not a peak; on for presets and picked peaks</source>
        <translation>modéliser tout ce qui n&apos;est pas un pic&#xa0;; activé pour les préréglages et les pics pointés</translation>
    </message>
    <message>
        <source>classical AMARES, as for a sheet</source>
        <translation>AMARES classique, comme pour une feuille</translation>
    </message>
    <message>
        <source>find a sheet&apos;s peaks as one pattern first, as presets do</source>
        <translation>chercher d&apos;abord les pics d&apos;une feuille comme un seul motif, comme le font les préréglages</translation>
    </message>
    <message>
        <source>An SD must be above 0.</source>
        <translation>Un écart-type doit être supérieur à 0.</translation>
    </message>
    <message>
        <source>There is no other peak to link to.</source>
        <translation>Il n&apos;y a pas d&apos;autre pic auquel se lier.</translation>
    </message>
    <message>
        <source>It is a damaged workbook, or another kind of archive. Save it again from Excel, or as CSV.</source>
        <translation>C&apos;est un classeur endommagé, ou un autre type d&apos;archive. Enregistrez-le à nouveau depuis Excel, ou en CSV.</translation>
    </message>
    <message>
        <source>It unpacks to more than the limit of {0} MiB. Save the table alone, or as CSV.</source>
        <translation>Une fois décompressé, il dépasse la limite de {0} Mio. Enregistrez le tableau seul, ou en CSV.</translation>
    </message>
    <message>
        <source>The formula in cell {0} has no stored value. Open the workbook in Excel, and save it.</source>
        <translation>La formule de la cellule {0} n&apos;a pas de valeur enregistrée. Ouvrez le classeur dans Excel, et enregistrez-le.</translation>
    </message>
    <message>
        <source>A worksheet spans more than {0} cells or {1} MiB. Save the table alone.</source>
        <translation>Une feuille de calcul dépasse {0} cellules ou {1} Mio. Enregistrez le tableau seul.</translation>
    </message>
    <message>
        <source>It is an old Excel file (.xls), or has a password. Save it as .xlsx without one, or as CSV.</source>
        <translation>C&apos;est un ancien fichier Excel (.xls), ou il a un mot de passe. Enregistrez-le en .xlsx sans mot de passe, ou en CSV.</translation>
    </message>
    <message>
        <source>It is one of jMRUI&apos;s own files (.sv or .pk), which only jMRUI reads. Type its values into a sheet.</source>
        <translation>C&apos;est un fichier propre à jMRUI (.sv ou .pk), que seul jMRUI lit. Saisissez ses valeurs dans une feuille.</translation>
    </message>
    <message>
        <source>The workbook is empty.</source>
        <translation>Le classeur est vide.</translation>
    </message>
    <message>
        <source>Several worksheets would do: {0}. Hide or remove all but one.</source>
        <translation>Plusieurs feuilles de calcul conviendraient&#xa0;: {0}. Masquez-les ou supprimez-les toutes sauf une.</translation>
    </message>
    <message>
        <source>At this echo time, Glx, Ins and Lac depend on the scanner&apos;s refocusing pulses, and their SDs include that.</source>
        <translation>À ce temps d&apos;écho, Glx, Ins et Lac dépendent des impulsions de refocalisation de l&apos;appareil, et leurs écarts-types en tiennent compte.</translation>
    </message>
    <message>
        <source>For smaller SDs, simulate a basis with those pulses.</source>
        <translation>Pour réduire les écarts-types, simulez une base avec ces impulsions.</translation>
    </message>
    <message>
        <source>The peaks have a second copy {0:.2f} ppm away, as after a movement or a jump in frequency.</source>
        <translation>Les pics sont dédoublés à {0:.2f} ppm d&apos;écart, comme après un mouvement ou un saut de fréquence.</translation>
    </message>
    <message>
        <source>Align the transients if you have them, or measure again.</source>
        <translation>Alignez les transitoires si vous les avez, ou refaites la mesure.</translation>
    </message>
    <message>
        <source>These peaks are for {0}, but the data are {1}.</source>
        <translation>Ces pics sont prévus pour le {0}, mais les données sont en {1}.</translation>
    </message>
    <message>
        <source>Choose another preset, or correct the nucleus.</source>
        <translation>Choisissez un autre préréglage, ou corrigez le noyau.</translation>
    </message>
    <message>
        <source>The peaks were found {0:+.2f} ppm from where they belong, so the axis was moved.</source>
        <translation>Les pics ont été trouvés à {0:+.2f} ppm de leur position attendue&#xa0;; l&apos;axe a donc été déplacé.</translation>
    </message>
    <message>
        <source>Check that each name is on its peak.</source>
        <translation>Vérifiez que chaque nom est sur son pic.</translation>
    </message>
    <message>
        <source>Add the peaks that lie there too, or make it a multiplet.</source>
        <translation>Ajoutez les autres pics qui s&apos;y trouvent, ou faites-en un multiplet.</translation>
    </message>
    <message>
        <source>The soft constraint on {0} needs a mean, and an SD above 0.</source>
        <translation>La contrainte souple sur {0} exige une moyenne, et un écart-type supérieur à 0.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; cannot name a peak. A name is not a number, and has none of * / = ~ ; or square brackets.</source>
        <translation>«&#xa0;{0}&#xa0;» ne peut pas nommer un pic. Un nom n&apos;est pas un nombre, et ne contient ni * / = ~ ; ni crochets.</translation>
    </message>
    <message>
        <source>Only what is fitted can have an SD. For a link, write it like A*~0.5 ± 0.1.</source>
        <translation>Seul ce qui est ajusté peut avoir un écart-type. Pour un lien, écrivez par exemple A*~0.5 ± 0.1.</translation>
    </message>
    <message>
        <source>Line {0} is in {1}. A sheet has shifts in ppm, widths in Hz and phases in degrees.</source>
        <translation>La ligne {0} est en {1}. Une feuille donne les déplacements en ppm, les largeurs en Hz et les phases en degrés.</translation>
    </message>
    <message>
        <source>The column {0} is taken as remarks.</source>
        <translation>La colonne {0} est lue comme des remarques.</translation>
    </message>
    <message>
        <source>{0} {1} is both linked and fixed. It is held at {2}; empty its bound to keep the link.</source>
        <translation>{0} {1} est à la fois lié et fixé. Le paramètre est maintenu à {2}&#xa0;; videz sa borne pour garder le lien.</translation>
    </message>
    <message>
        <source>A sheet cannot hold the background. Switch it on again after importing (--background).</source>
        <translation>Une feuille ne peut pas contenir le fond. Réactivez-le après l&apos;importation (--background).</translation>
    </message>
    <message>
        <source>A sheet cannot hold the begin time.</source>
        <translation>Une feuille ne peut pas contenir le temps initial.</translation>
    </message>
    <message>
        <source>A sheet cannot hold the soft constraint on {0} {1}.</source>
        <translation>Une feuille ne peut pas contenir la contrainte souple sur {0} {1}.</translation>
    </message>
    <message>
        <source>the sum or entry that ratios are to; tCr by default</source>
        <translation>la somme ou l&apos;entrée servant de référence aux rapports ; tCr par défaut</translation>
    </message>
    <message>
        <source>--{0} needs a fit that makes maps.</source>
        <translation>--{0} nécessite un ajustement qui produit des cartes.</translation>
    </message>
    <message>
        <source>three NIfTI maps, or one of FAST&apos;s labels, for each voxel&apos;s tissue fractions</source>
        <translation>trois cartes NIfTI, ou une carte d&apos;étiquettes de FAST, pour les fractions tissulaires de chaque voxel</translation>
    </message>
    <message>
        <source>fit only the voxels that show the tissue&apos;s signal</source>
        <translation>n&apos;ajuster que les voxels qui montrent le signal du tissu</translation>
    </message>
    <message>
        <source>It concerns the step that made these data.</source>
        <translation>Cela concerne l&apos;étape qui a produit ces données.</translation>
    </message>
    <message>
        <source>A rank of {0} leaves {1} components of metabolite signal out, so contrast is lost.</source>
        <translation>Un rang de {0} omet {1} composantes du signal des métabolites ; il y a donc une perte de contraste.</translation>
    </message>
    <message>
        <source>Raise the rank, or remove lipid and water first.</source>
        <translation>Augmentez le rang, ou supprimez d&apos;abord les lipides et l&apos;eau.</translation>
    </message>
    <message>
        <source>It holds several series of images. Choose one file of the series that you want.</source>
        <translation>Il contient plusieurs séries d&apos;images. Choisissez un fichier de la série voulue.</translation>
    </message>
    <message>
        <source>Its images have no position. Export them with their geometry.</source>
        <translation>Ses images n&apos;ont pas de position. Exportez-les avec leur géométrie.</translation>
    </message>
    <message>
        <source>It holds no DICOM images. Choose the folder of one series, or a NIfTI image.</source>
        <translation>Il ne contient pas d&apos;images DICOM. Choisissez le dossier d&apos;une série, ou une image NIfTI.</translation>
    </message>
    <message>
        <source>Its images have no voxels, or more than {0}.</source>
        <translation>Ses images n&apos;ont aucun voxel, ou en ont plus de {0}.</translation>
    </message>
    <message>
        <source>Its images form no even stack. Choose a series of one echo and one orientation.</source>
        <translation>Ses images ne forment pas une pile régulière. Choisissez une série à un seul écho et une seule orientation.</translation>
    </message>
    <message>
        <source>Its images are compressed, or are not all grey with 16 bits. Convert them to NIfTI with dcm2niix.</source>
        <translation>Ses images sont compressées, ou ne sont pas toutes en niveaux de gris sur 16 bits. Convertissez-les en NIfTI avec dcm2niix.</translation>
    </message>
    <message>
        <source>{0} holds probabilities. Those above 0.5 count as inside.</source>
        <translation>{0} contient des probabilités. Celles supérieures à 0.5 comptent comme à l&apos;intérieur.</translation>
    </message>
    <message>
        <source>{0} of {1} spectra hold values that are not numbers, and are left out. The first is number {2}.</source>
        <translation>{0} spectres sur {1} contiennent des valeurs qui ne sont pas des nombres, et sont écartés. Le premier est le numéro {2}.</translation>
    </message>
    <message>
        <source>It is an image, a CSI or a multi-voxel scan, and Residua reads single spectra from ParaVision. Convert it to NIfTI-MRS with spec2nii, and open that.</source>
        <translation>C&apos;est une image, une acquisition CSI ou multivoxel, et Residua lit les spectres uniques de ParaVision. Convertissez-la en NIfTI-MRS avec spec2nii, et ouvrez le résultat.</translation>
    </message>
    <message>
        <source>It is a CSI or multi-slice scan, and Residua reads single voxels from P-files. Convert it to NIfTI-MRS with spec2nii, and open that.</source>
        <translation>C&apos;est une acquisition CSI ou multicoupe, et Residua lit les voxels uniques des P-files. Convertissez-la en NIfTI-MRS avec spec2nii, et ouvrez le résultat.</translation>
    </message>
    <message>
        <source>The SDs for pure grey and white matter take the voxels as independent, so they are too small where voxels overlap.</source>
        <translation>Les écarts-types des substances grise et blanche pures supposent les voxels indépendants ; ils sont donc trop petits là où les voxels se recouvrent.</translation>
    </message>
    <message>
        <source>The fit of this voxel is in doubt.</source>
        <translation>L&apos;ajustement de ce voxel est douteux.</translation>
    </message>
    <message>
        <source>Open it in the method&apos;s workspace to see why.</source>
        <translation>Ouvrez-le dans l&apos;espace de la méthode pour voir pourquoi.</translation>
    </message>
    <message>
        <source>Each voxel has its own tissue fractions, as its point-spread function sees the segmentation.</source>
        <translation>Chaque voxel a ses propres fractions tissulaires, d&apos;après la segmentation vue par sa fonction d&apos;étalement du point.</translation>
    </message>
    <message>
        <source>A mask can be proposed only for a grid with one spectrum in each voxel.</source>
        <translation>Un masque ne peut être proposé que pour une grille à un spectre par voxel.</translation>
    </message>
    <message>
        <source>No voxel shows a clear line, so no mask can be proposed. Paint or load one.</source>
        <translation>Aucun voxel ne montre de raie nette ; aucun masque ne peut donc être proposé. Peignez-en un ou chargez-en un.</translation>
    </message>
    <message>
        <source>Give three maps, of grey matter, white matter and CSF in this order, or one image of labels.</source>
        <translation>Donnez trois cartes, de substance grise, de substance blanche et de LCR dans cet ordre, ou une image d&apos;étiquettes.</translation>
    </message>
    <message>
        <source>{0} must hold 1 for CSF, 2 for grey and 3 for white matter. Otherwise, give three maps.</source>
        <translation>{0} doit contenir 1 pour le LCR, 2 pour la substance grise et 3 pour la blanche. Sinon, donnez trois cartes.</translation>
    </message>
    <message>
        <source>The grid has no position, so a segmentation cannot be placed on it.</source>
        <translation>La grille n&apos;a pas de position ; on ne peut donc pas y placer de segmentation.</translation>
    </message>
    <message>
        <source>The three tissue maps add up to more than 1. They must be probabilities from 0 to 1.</source>
        <translation>La somme des trois cartes tissulaires dépasse 1. Elles doivent contenir des probabilités de 0 à 1.</translation>
    </message>
    <message>
        <source>Ratios to {0} are asked for, but the fit has no such signal. Choose tNAA, tCr, tCho, Glx or an entry.</source>
        <translation>Des rapports à {0} sont demandés, mais l&apos;ajustement n&apos;a pas ce signal. Choisissez tNAA, tCr, tCho, Glx ou une entrée.</translation>
    </message>
    <message>
        <source>{0} is not clearly present, so there are no ratios to it.</source>
        <translation>{0} n&apos;est pas clairement présent ; il n&apos;y a donc pas de rapports à ce signal.</translation>
    </message>
    <message>
        <source>Ratios are to {0}.</source>
        <translation>Les rapports sont relatifs à {0}.</translation>
    </message>
    <message>
        <source>edited: gaba, mm-suppressed, gsh, hermes or hercules; found by default</source>
        <translation>édité&#xa0;: gaba, mm-suppressed, gsh, hermes ou hercules&#xa0;; détecté par défaut</translation>
    </message>
    <message>
        <source>edited: exchange ON and OFF</source>
        <translation>édité&#xa0;: permuter ON et OFF</translation>
    </message>
    <message>
        <source>edited: take the edited amounts from the difference alone</source>
        <translation>édité&#xa0;: tirer les quantités éditées de la seule différence</translation>
    </message>
    <message>
        <source>edited: move ON by hand</source>
        <translation>édité&#xa0;: décaler ON à la main</translation>
    </message>
    <message>
        <source>edited: turn ON by hand</source>
        <translation>édité&#xa0;: tourner la phase de ON à la main</translation>
    </message>
    <message>
        <source>edited: the macromolecules at 3.0 ppm over those at 0.9 ppm, per proton</source>
        <translation>édité&#xa0;: le rapport des macromolécules à 3.0 ppm sur celles à 0.9 ppm, par proton</translation>
    </message>
    <message>
        <source>edited: your own basis for ON</source>
        <translation>édité&#xa0;: votre propre base pour ON</translation>
    </message>
    <message>
        <source>edited: your own basis for OFF</source>
        <translation>édité&#xa0;: votre propre base pour OFF</translation>
    </message>
    <message>
        <source>--{0} does not apply to an edited scan, unless you fit its OFF spectrum (--editing off).</source>
        <translation>--{0} ne s&apos;applique pas à une acquisition éditée, sauf si vous ajustez son spectre OFF (--editing off).</translation>
    </message>
    <message>
        <source>--{0} needs the sub-spectra of an edited scan.</source>
        <translation>--{0} nécessite les sous-spectres d&apos;une acquisition éditée.</translation>
    </message>
    <message>
        <source>also give mmol per kg of tissue water</source>
        <translation>donner aussi les mmol par kg d&apos;eau tissulaire</translation>
    </message>
    <message>
        <source>--{0} takes one file.</source>
        <translation>--{0} prend un seul fichier.</translation>
    </message>
    <message>
        <source>No residual peak stands clear of the background. Pick them by hand, or use a preset.</source>
        <translation>Aucun pic résiduel ne se détache du fond. Choisissez-les à la main, ou utilisez un préréglage.</translation>
    </message>
    <message>
        <source>find the residual peaks that stand out; implies --assist</source>
        <translation>trouver les pics résiduels qui se détachent&#xa0;; implique --assist</translation>
    </message>
    <message>
        <source>the inversion time, in place of the header&apos;s</source>
        <translation>le temps d&apos;inversion, à la place de celui de l&apos;en-tête</translation>
    </message>
    <message>
        <source>keep the line shape Voigt</source>
        <translation>garder une forme de raie de Voigt</translation>
    </message>
    <message>
        <source>the T2s and T1s of the liver at 3 T</source>
        <translation>les T2 et T1 du foie à 3 T</translation>
    </message>
    <message>
        <source>correct water for saturation</source>
        <translation>corriger la saturation de l&apos;eau</translation>
    </message>
    <message>
        <source>likewise fat</source>
        <translation>de même pour la graisse</translation>
    </message>
    <message>
        <source>model the couplings and their evolution</source>
        <translation>modéliser les couplages et leur évolution</translation>
    </message>
    <message>
        <source>joint: keep every line where the table has it</source>
        <translation>joint&#xa0;: garder chaque raie là où le tableau la place</translation>
    </message>
    <message>
        <source>stepwise, and multi-echo images: fit nmidb freely</source>
        <translation>stepwise, et images multi-échos&#xa0;: ajuster nmidb librement</translation>
    </message>
    <message>
        <source>the width of their inversion, in place of what the duration gives</source>
        <translation>la largeur de leur inversion, à la place de celle que donne la durée</translation>
    </message>
    <message>
        <source>from the excitation to the first one; the second follows after half of TE</source>
        <translation>de l&apos;excitation à la première&#xa0;; la seconde suit après la moitié de TE</translation>
    </message>
    <message>
        <source>add editing pulses at these shifts</source>
        <translation>ajouter des impulsions d&apos;édition à ces déplacements</translation>
    </message>
    <message>
        <source>write half the difference from editing at these</source>
        <translation>écrire la demi-différence avec l&apos;édition à ceux-ci</translation>
    </message>
    <message>
        <source>The bases of the sub-spectra must have the same entries.</source>
        <translation>Les bases des sous-spectres doivent avoir les mêmes entrées.</translation>
    </message>
    <message>
        <source>Half the difference of {0}, and {1}</source>
        <translation>Demi-différence entre {0}, et {1}</translation>
    </message>
    <message>
        <source>Give a basis for ON and one for OFF, and data with two sub-spectra.</source>
        <translation>Donnez une base pour ON et une pour OFF, et des données à deux sous-spectres.</translation>
    </message>
    <message>
        <source>The baseline&apos;s flexibility and the ratio of the macromolecules must not be negative.</source>
        <translation>La souplesse de la ligne de base et le rapport des macromolécules ne doivent pas être négatifs.</translation>
    </message>
    <message>
        <source>The basis lacks {0}, which this scan edits.</source>
        <translation>Il manque à la base {0}, que cette acquisition édite.</translation>
    </message>
    <message>
        <source>The difference holds {0:.1f} % of choline, so creatine may be left under the edited peak too.</source>
        <translation>La différence contient {0:.1f} % de la choline&#xa0;; il peut donc aussi rester de la créatine sous le pic édité.</translation>
    </message>
    <message>
        <source>Align and reject the transients, or adjust the shift and the phase by hand.</source>
        <translation>Alignez les transitoires et rejetez les mauvais, ou réglez le décalage et la phase à la main.</translation>
    </message>
    <message>
        <source>The frequency moved by {0:.0f} Hz during the scan, which changes how much is edited.</source>
        <translation>La fréquence a varié de {0:.0f} Hz pendant l&apos;acquisition, ce qui change la part éditée.</translation>
    </message>
    <message>
        <source>Alignment cannot undo that. Compare only with scans of like drift.</source>
        <translation>L&apos;alignement ne peut pas y remédier. Ne comparez qu&apos;avec des acquisitions de dérive semblable.</translation>
    </message>
    <message>
        <source>That basis is the first sub-spectrum&apos;s; each has its own. No ratio prior acts on what is edited.</source>
        <translation>Cette base est celle du premier sous-spectre&#xa0;; chacun a la sienne. Aucun a priori de rapport n&apos;agit sur ce qui est édité.</translation>
    </message>
    <message>
        <source>The header names no sequence, so MEGA-PRESS is assumed.</source>
        <translation>L&apos;en-tête n&apos;indique aucune séquence&#xa0;; MEGA-PRESS est donc supposée.</translation>
    </message>
    <message>
        <source>Give the sequence (--sequence).</source>
        <translation>Indiquez la séquence (--sequence).</translation>
    </message>
    <message>
        <source>The residual of the difference is {0:.1f} times its noise.</source>
        <translation>Le résidu de la différence vaut {0:.1f} fois son bruit.</translation>
    </message>
    <message>
        <source>Look at it under the edited peak. If it is large everywhere, check the protocol, and which sub-spectrum is ON.</source>
        <translation>Examinez-le sous le pic édité. S&apos;il est grand partout, vérifiez le protocole, et quel sous-spectre est ON.</translation>
    </message>
    <message>
        <source>GABA+ is measured. Its split into GABA and MM3co rests on a prior, which ties MM3co to the macromolecules at 0.9 ppm.</source>
        <translation>C&apos;est GABA+ qui est mesuré. Son partage entre GABA et MM3co repose sur un a priori, qui lie MM3co aux macromolécules à 0.9 ppm.</translation>
    </message>
    <message>
        <source>The header does not describe the editing pulses, so typical ones are assumed.</source>
        <translation>L&apos;en-tête ne décrit pas les impulsions d&apos;édition&#xa0;; des impulsions typiques sont donc supposées.</translation>
    </message>
    <message>
        <source>The edited amounts come from the difference alone.</source>
        <translation>Les quantités éditées proviennent de la seule différence.</translation>
    </message>
    <message>
        <source>The sum and the difference are fitted together.</source>
        <translation>La somme et la différence sont ajustées ensemble.</translation>
    </message>
    <message>
        <source>With the sum</source>
        <translation>Avec la somme</translation>
    </message>
    <message>
        <source>The difference alone</source>
        <translation>La différence seule</translation>
    </message>
    <message>
        <source>Fewer co-edited macromolecules</source>
        <translation>Moins de macromolécules coéditées</translation>
    </message>
    <message>
        <source>More co-edited macromolecules</source>
        <translation>Plus de macromolécules coéditées</translation>
    </message>
    <message>
        <source>MEGA-PRESS for GABA, 64 transients (simulated)</source>
        <translation>MEGA-PRESS pour le GABA, 64 transitoires (simulé)</translation>
    </message>
    <message>
        <source>Edited: MEGA-PRESS for GABA at 3 T (simulated)</source>
        <translation>Édité&#xa0;: MEGA-PRESS pour le GABA à 3 T (simulé)</translation>
    </message>
    <message>
        <source>This protocol has four sub-spectra, and the data have two.</source>
        <translation>Ce protocole a quatre sous-spectres, et les données en ont deux.</translation>
    </message>
    <message>
        <source>At this echo time the macromolecules are often suppressed, which the spectra do not show.</source>
        <translation>À ce temps d&apos;écho, les macromolécules sont souvent supprimées, ce que les spectres ne montrent pas.</translation>
    </message>
    <message>
        <source>This protocol has two sub-spectra, and the data have four.</source>
        <translation>Ce protocole a deux sous-spectres, et les données en ont quatre.</translation>
    </message>
    <message>
        <source>NAA and water do not tell these four sub-spectra apart as those of HERMES or HERCULES. Give a header with EditPulse.</source>
        <translation>Le NAA et l&apos;eau ne permettent pas de distinguer ces quatre sous-spectres comme ceux de HERMES ou de HERCULES. Fournissez un en-tête avec EditPulse.</translation>
    </message>
    <message>
        <source>ON and OFF are swapped by hand.</source>
        <translation>ON et OFF sont permutés à la main.</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>{0} difference</source>
        <translation>Différence {0}</translation>
    </message>
    <message>
        <source>EMCL is skewed, as by a spread of fibre angles, so IMCL may be up to 15 % off, and EMCL more.</source>
        <translation>EMCL est asymétrique, comme avec une dispersion des angles des fibres&#xa0;; IMCL peut donc s&apos;écarter jusqu&apos;à 15 %, et EMCL davantage.</translation>
    </message>
    <message>
        <source>Align the muscle with the field, or compare only scans that were placed alike.</source>
        <translation>Alignez le muscle sur le champ, ou ne comparez que des acquisitions positionnées de la même façon.</translation>
    </message>
    <message>
        <source>The basis lacks these macromolecules, so they are simulated: {0}.</source>
        <translation>Ces macromolécules manquent à la base, et sont donc simulées&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>{0} was moved by {1:+.2f} ppm and turned by {2:+.0f}° to match the macromolecules of the brain.</source>
        <translation>{0} a été décalé de {1:+.2f} ppm et tourné de {2:+.0f}° pour correspondre aux macromolécules du cerveau.</translation>
    </message>
    <message>
        <source>Reference that spectrum like the scan that it came with.</source>
        <translation>Référencez ce spectre comme l&apos;acquisition qu&apos;il accompagnait.</translation>
    </message>
    <message>
        <source>{0} is measured. Its noise is filtered out, and its phase and six regions vary under priors.</source>
        <translation>{0} est mesuré. Son bruit est filtré, et sa phase et six régions varient selon des a priori.</translation>
    </message>
    <message>
        <source>corrected for TI {0:.0f} ms with published T1s</source>
        <translation>corrigé pour TI {0:.0f} ms avec des T1 publiés</translation>
    </message>
    <message>
        <source>The macromolecule spectrum {0} is mirrored.</source>
        <translation>Le spectre de macromolécules {0} est retourné.</translation>
    </message>
    <message>
        <source>Fit all its sub-spectra together or the OFF spectrum, or supply a basis. If NAA alone is at fault, say that this one is OFF or not edited (--editing).</source>
        <translation>Ajustez tous ses sous-spectres ensemble ou le spectre OFF, ou fournissez une base. Si seul le NAA est en cause, indiquez que celui-ci est OFF ou non édité (--editing).</translation>
    </message>
    <message>
        <source>The fit does not use the macromolecule spectrum {0}.</source>
        <translation>L&apos;ajustement n&apos;utilise pas le spectre de macromolécules {0}.</translation>
    </message>
    <message>
        <source>Check that it is for this field and TE, or simulate the macromolecules.</source>
        <translation>Vérifiez qu&apos;il correspond à ce champ et à ce TE, ou simulez les macromolécules.</translation>
    </message>
    <message>
        <source>Simulate them</source>
        <translation>Les simuler</translation>
    </message>
    <message>
        <source>A Voigt shape left more than noise, so the line shape is free, and each pattern has its own shift and width.</source>
        <translation>Une forme de Voigt laissait plus que du bruit&#xa0;; la forme de raie est donc libre, et chaque motif a son déplacement et sa largeur propres.</translation>
    </message>
    <message>
        <source>An editing pulse needs a shape.</source>
        <translation>Une impulsion d&apos;édition nécessite une forme.</translation>
    </message>
    <message>
        <source>Editing can be simulated for PRESS and semi-LASER, but not for {0}.</source>
        <translation>L&apos;édition peut être simulée pour PRESS et semi-LASER, mais pas pour {0}.</translation>
    </message>
    <message>
        <source>Editing pulses of {0:.4g} ms do not fit into TE {1:.4g} ms. Shorten them, or correct TE.</source>
        <translation>Des impulsions d&apos;édition de {0:.4g} ms ne tiennent pas dans un TE de {1:.4g} ms. Raccourcissez-les, ou corrigez TE.</translation>
    </message>
    <message>
        <source>{0}, editing at {1} ppm ({2}, {3:.4g} ms)</source>
        <translation>{0}, édition à {1} ppm ({2}, {3:.4g} ms)</translation>
    </message>
    <message>
        <source>This method has no Monte Carlo run. Resample the transients instead (--resample).</source>
        <translation>Cette méthode n&apos;a pas de calcul Monte-Carlo. Rééchantillonnez plutôt les transitoires (--resample).</translation>
    </message>
    <message>
        <source>A fat fraction needs {0} echoes or more, and these images have {1}.</source>
        <translation>Une fraction de graisse nécessite au moins {0} échos, et ces images en ont {1}.</translation>
    </message>
    <message>
        <source>These are multi-echo images. Give the time of the first echo (--te-ms).</source>
        <translation>Ce sont des images multi-échos. Indiquez le temps du premier écho (--te-ms).</translation>
    </message>
    <message>
        <source>{0} echoes are too few for a composition, so that of adipose tissue is assumed.</source>
        <translation>{0} échos ne suffisent pas pour une composition&#xa0;; celle du tissu adipeux est donc supposée.</translation>
    </message>
    <message>
        <source>Measure {0} echoes or more.</source>
        <translation>Mesurez au moins {0} échos.</translation>
    </message>
    <message>
        <source>Where there is too little fat to tell its composition, none is given.</source>
        <translation>Là où il y a trop peu de graisse pour en déterminer la composition, aucune n&apos;est donnée.</translation>
    </message>
    <message>
        <source>Water and fat do not explain these echoes.</source>
        <translation>L&apos;eau et la graisse n&apos;expliquent pas ces échos.</translation>
    </message>
    <message>
        <source>Check the echo times, and that the images are complex and have signal here.</source>
        <translation>Vérifiez les temps d&apos;écho, et que les images sont complexes et ont du signal ici.</translation>
    </message>
    <message>
        <source>The echoes fit almost as well with water and fat swapped.</source>
        <translation>Les échos s&apos;ajustent presque aussi bien en permutant l&apos;eau et la graisse.</translation>
    </message>
    <message>
        <source>Use more echoes, or larger voxels.</source>
        <translation>Utilisez plus d&apos;échos, ou des voxels plus grands.</translation>
    </message>
    <message>
        <source>{0} echoes from {1:.3g} ms, {2:.3g} ms apart, with one R2*, a phase between odd and even echoes, and no correction for T1. Shifts: {3}.</source>
        <translation>{0} échos à partir de {1:.3g} ms, espacés de {2:.3g} ms, avec un seul R2*, une phase entre échos impairs et pairs, et sans correction de T1. Déplacements&#xa0;: {3}.</translation>
    </message>
    <message>
        <source>Multiplets need the echo time. Correct the scan&apos;s TE (--te-ms).</source>
        <translation>Les multiplets nécessitent le temps d&apos;écho. Corrigez le TE de l&apos;acquisition (--te-ms).</translation>
    </message>
    <message>
        <source>T1 correction needs TR, which the file does not give. Correct the scan&apos;s TR (--tr-ms), or give no T1.</source>
        <translation>La correction de T1 nécessite le TR, que le fichier ne donne pas. Corrigez le TR de l&apos;acquisition (--tr-ms), ou n&apos;indiquez aucun T1.</translation>
    </message>
    <message>
        <source>A share of the fatty acids came out negative within its SD, and is held at zero.</source>
        <translation>Une part des acides gras est ressortie négative, dans la limite de son écart-type, et est fixée à zéro.</translation>
    </message>
    <message>
        <source>The lines are multiplets with their J-evolution, so the T2s should be free of it.</source>
        <translation>Les raies sont des multiplets avec leur évolution J&#xa0;; les T2 doivent donc en être exempts.</translation>
    </message>
    <message>
        <source>Saturation leaves {0:.1f} % of water and {1:.1f} % of fat, and is corrected for.</source>
        <translation>La saturation laisse {0:.1f} % de l&apos;eau et {1:.1f} % de la graisse, et elle est corrigée.</translation>
    </message>
    <message>
        <source>The first macromolecule entry lies {0:.2f} ppm from its place.</source>
        <translation>La première entrée de macromolécules est à {0:.2f} ppm de sa place.</translation>
    </message>
    <message>
        <source>The peak method, couplings, T1s and held values do not apply to multi-echo images, and are not used.</source>
        <translation>La méthode des pics, les couplages, les T1 et les valeurs fixées ne s&apos;appliquent pas aux images multi-écho et ne sont pas utilisés.</translation>
    </message>
    <message>
        <source>Switch them off.</source>
        <translation>Désactivez-les.</translation>
    </message>
    <message>
        <source>A fat fraction of {0:.0f} % is impossible.</source>
        <translation>Une fraction de graisse de {0:.0f} % est impossible.</translation>
    </message>
    <message>
        <source>Multi-echo images have one method only, so there is nothing to compare.</source>
        <translation>Les images multi-écho n&apos;ont qu&apos;une méthode ; il n&apos;y a donc rien à comparer.</translation>
    </message>
    <message>
        <source>likewise, from this file</source>
        <translation>de même, d&apos;après ce fichier</translation>
    </message>
    <message>
        <source>likewise, and draw both fits</source>
        <translation>de même, et tracer les deux ajustements</translation>
    </message>
    <message>
        <source>Fit what an LCModel control file describes.</source>
        <translation>Ajuster ce que décrit un fichier de contrôle LCModel.</translation>
    </message>
    <message>
        <source>fill the folder with FSL-MRS files instead</source>
        <translation>remplir plutôt le dossier de fichiers FSL-MRS</translation>
    </message>
    <message>
        <source>The column {0} has one unit in its heading and another in line {1}. Remove one.</source>
        <translation>La colonne {0} a une unité dans son en-tête et une autre à la ligne {1}. Supprimez-en une.</translation>
    </message>
    <message>
        <source>These columns of the table are not used: {0}.</source>
        <translation>Ces colonnes du tableau ne sont pas utilisées&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The table seems to be in a code page that is not read rightly. Save it as UTF-8.</source>
        <translation>Le tableau semble utiliser une page de codes qui n&apos;est pas lue correctement. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>Line {0} has both tissue columns and a segmentation. Remove one.</source>
        <translation>La ligne {0} a à la fois des colonnes de tissus et une segmentation. Supprimez l&apos;un des deux.</translation>
    </message>
    <message>
        <source>Line {0} lacks three numbers or three files for GM, WM and CSF, so they are not used.</source>
        <translation>La ligne {0} n&apos;a ni trois nombres ni trois fichiers pour GM, WM et CSF&#xa0;; ces valeurs ne sont donc pas utilisées.</translation>
    </message>
    <message>
        <source>The tissue fractions in line {0} must sum to 1, or to 100 %.</source>
        <translation>Les fractions tissulaires à la ligne {0} doivent totaliser 1, ou 100 %.</translation>
    </message>
    <message>
        <source>{0} is not valid JSON, or its ReferenceSignal does not begin with bids::, so references are found by their names.</source>
        <translation>{0} n&apos;est pas du JSON valide, ou son ReferenceSignal ne commence pas par bids::, les références sont donc trouvées par leur nom.</translation>
    </message>
    <message>
        <source>{0} has several references of one kind, and {1} is not used.</source>
        <translation>{0} a plusieurs références de même sorte, et {1} n&apos;est pas utilisée.</translation>
    </message>
    <message>
        <source>The header has an RxOffset of {0} ppm, which is not applied, since converters differ in its sign. Check the shifts, or give the centre (--centre-ppm).</source>
        <translation>L&apos;en-tête a un RxOffset de {0} ppm, qui n&apos;est pas appliqué, car son signe varie selon les convertisseurs. Vérifiez les déplacements, ou indiquez le centre (--centre-ppm).</translation>
    </message>
    <message>
        <source>It is no LCModel control file, which has the namelist $LCMODL.</source>
        <translation>Ce n&apos;est pas un fichier de contrôle LCModel&#xa0;: celui-ci a la namelist $LCMODL.</translation>
    </message>
    <message>
        <source>It is for a grid, and only control files of single voxels are read. Open the scanner&apos;s file.</source>
        <translation>Il est prévu pour une grille, et seuls les fichiers de contrôle monovoxel sont lus. Ouvrez le fichier de l&apos;imageur.</translation>
    </message>
    <message>
        <source>It names no FILRAW. Add it.</source>
        <translation>Il n&apos;indique pas de FILRAW. Ajoutez-le.</translation>
    </message>
    <message>
        <source>It asks for water scaling or eddy-current correction, but names no FILH2O. Add it.</source>
        <translation>Il demande le calibrage sur l&apos;eau ou la correction des courants de Foucault, mais n&apos;indique pas de FILH2O. Ajoutez-le.</translation>
    </message>
    <message>
        <source>FILRAW and FILH2O lead to the same file. Correct their paths.</source>
        <translation>FILRAW et FILH2O mènent au même fichier. Corrigez leurs chemins.</translation>
    </message>
    <message>
        <source>These settings of the control file have no counterpart, and are not used: {0}.</source>
        <translation>Ces réglages du fichier de contrôle n&apos;ont pas d&apos;équivalent, et ne sont pas utilisés&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The spectrum in the COORD file is unlike this one.</source>
        <translation>Le spectre du fichier COORD ne ressemble pas à celui-ci.</translation>
    </message>
    <message>
        <source>Check that both are of the same scan.</source>
        <translation>Vérifiez que les deux proviennent de la même acquisition.</translation>
    </message>
    <message>
        <source>Both fits</source>
        <translation>Les deux ajustements</translation>
    </message>
    <message>
        <source>A point of the spectrum</source>
        <translation>Un point du spectre</translation>
    </message>
    <message>
        <source>The basis holds {0} twice; the second is fitted as {1}.</source>
        <translation>La base contient deux fois {0}&#xa0;; la seconde entrée est ajustée sous le nom {1}.</translation>
    </message>
    <message>
        <source>Rename or remove one.</source>
        <translation>Renommez ou supprimez l&apos;une des entrées.</translation>
    </message>
    <message>
        <source>The entry {0} looks like {1}, but is not counted in {2}.</source>
        <translation>L&apos;entrée {0} ressemble à {1}, mais n&apos;est pas comptée dans {2}.</translation>
    </message>
    <message>
        <source>Give it its usual name (basis --rename), or leave it out.</source>
        <translation>Donnez-lui son nom habituel (basis --rename), ou excluez-la.</translation>
    </message>
    <message>
        <source>Line {0} gives the times of {1} a second time. Remove one.</source>
        <translation>La ligne {0} donne une seconde fois les temps de {1}. Supprimez l&apos;une des lignes.</translation>
    </message>
    <message>
        <source>The spectrum is from {0:.1f} MHz, but the basis is for {1:.1f} MHz. Use one from this field.</source>
        <translation>Le spectre a été acquis à {0:.1f} MHz, mais la base est prévue pour {1:.1f} MHz. Utilisez-en un acquis à ce champ.</translation>
    </message>
    <message>
        <source>Its real and imaginary parts differ in length. Export it again.</source>
        <translation>Ses parties réelle et imaginaire n&apos;ont pas la même longueur. Réexportez-le.</translation>
    </message>
    <message>
        <source>It is no entry of an FSL-MRS basis, which has basis_re, basis_im, basis_dwell, basis_centre and basis_name. Move it out of the folder.</source>
        <translation>Ce n&apos;est pas une entrée de base FSL-MRS&#xa0;: celle-ci a basis_re, basis_im, basis_dwell, basis_centre et basis_name. Sortez ce fichier du dossier.</translation>
    </message>
    <message>
        <source>This command has no option {0}.</source>
        <translation>Cette commande n&apos;a pas d&apos;option {0}.</translation>
    </message>
    <message>
        <source>{0} takes no value.</source>
        <translation>{0} ne prend pas de valeur.</translation>
    </message>
    <message>
        <source>{0} needs a value.</source>
        <translation>{0} nécessite une valeur.</translation>
    </message>
    <message>
        <source>The options cannot be understood.</source>
        <translation>Impossible d&apos;interpréter les options.</translation>
    </message>
    <message>
        <source>what a MATLAB array holds</source>
        <translation>ce que contient un tableau MATLAB</translation>
    </message>
    <message>
        <source>an image of the same session, to show the voxel on in the report and the project</source>
        <translation>une image de la même session, pour y montrer le voxel dans le rapport et le projet</translation>
    </message>
    <message>
        <source>also write report.html on the study, and a report for each scan that is analysed</source>
        <translation>écrire aussi report.html sur l&apos;étude, et un rapport par acquisition analysée</translation>
    </message>
    <message>
        <source>This is an edited scan with {0} sub-spectra. Fit it as edited, or take its OFF spectrum (fit or process --editing off).</source>
        <translation>C&apos;est une acquisition éditée à {0} sous-spectres. Ajustez-la comme éditée, ou prenez son spectre OFF (fit ou process --editing off).</translation>
    </message>
    <message>
        <source>The data hold {0} spectra. Choose one (--spectrum, or convert --spectrum beforehand), fit each (fit --each), or combine them (process).</source>
        <translation>Les données contiennent {0} spectres. Choisissez-en un (--spectrum, ou convert --spectrum au préalable), ajustez chacun (fit --each), ou combinez-les (process).</translation>
    </message>
    <message>
        <source>The tissue fractions in line {0} are not all numbers: {1}. Correct them.</source>
        <translation>Les fractions tissulaires à la ligne {0} ne sont pas toutes des nombres : {1}. Corrigez-les.</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Sans groupe</translation>
    </message>
    <message>
        <source>to {0}</source>
        <translation>sur {0}</translation>
    </message>
    <message>
        <source>Signal, scaled to its peak</source>
        <translation>Signal, normalisé à son maximum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>{0}: mean ± SD (n)</source>
        <translation>{0} : moyenne ± ET (n)</translation>
    </message>
    <message>
        <source>Each scan, and the group&apos;s mean ± SD</source>
        <translation>Chaque acquisition, et la moyenne ± ET du groupe</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Moyenne ± ET</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Acquisition</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>In the means</source>
        <translation>Dans les moyennes</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Residua report on a study</source>
        <translation>Rapport Residua sur une étude</translation>
    </message>
    <message>
        <source>{0} scans, of which {1} are flagged and {2} are in the means.</source>
        <translation>Acquisitions : {0} ; signalées : {1} ; dans les moyennes : {2}.</translation>
    </message>
    <message>
        <source>Flagged scans</source>
        <translation>Acquisitions signalées</translation>
    </message>
    <message>
        <source>Slices of one scan are not independent, so there are no statistics.</source>
        <translation>Les coupes d&apos;une même acquisition ne sont pas indépendantes : il n&apos;y a donc pas de statistiques.</translation>
    </message>
    <message>
        <source>Choose the protocol (fit --protocol).</source>
        <translation>Choisissez le protocole (fit --protocol).</translation>
    </message>
    <message>
        <source>An edited fit takes two or four 1H sub-spectra of one voxel, and these data hold {0} spectra. Other schemes can be exported from the workbench (File &gt; Export &gt; Processed data).</source>
        <translation>Un ajustement édité prend deux ou quatre sous-spectres 1H d&apos;un même voxel, et ces données contiennent {0} spectres. Les autres schémas peuvent être exportés depuis l&apos;atelier (Fichier &gt; Exporter &gt; Données traitées).</translation>
    </message>
    <message>
        <source>Maps by filter diagonalisation need named lines. Assign EMCL and IMCL (fdm --muscle).</source>
        <translation>Les cartes par diagonalisation filtrée nécessitent des raies nommées. Attribuez EMCL et IMCL (fdm --muscle).</translation>
    </message>
    <message>
        <source>Its DICOM structure is damaged or cut short. Copy or export it again.</source>
        <translation>Sa structure DICOM est endommagée ou tronquée. Recopiez-le ou réexportez-le.</translation>
    </message>
    <message>
        <source>There is not enough memory for this job. Close other programs, or split the data.</source>
        <translation>La mémoire est insuffisante pour cette tâche. Fermez d&apos;autres programmes, ou scindez les données.</translation>
    </message>
    <message>
        <source>Cannot use {0}: {1}. Check the path and its permissions.</source>
        <translation>Impossible d&apos;utiliser {0} : {1}. Vérifiez le chemin et ses droits.</translation>
    </message>
    <message>
        <source>a folder</source>
        <translation>un dossier</translation>
    </message>
    <message>
        <source>The system refused a request: {0}. Close other programs, and try again.</source>
        <translation>Le système a refusé une requête : {0}. Fermez d&apos;autres programmes, et réessayez.</translation>
    </message>
    <message>
        <source>Residua met a case that it does not handle, and gives no result. Please report it with the settings.</source>
        <translation>Residua a rencontré un cas qu&apos;il ne traite pas, et ne donne aucun résultat. Merci de le signaler avec les réglages.</translation>
    </message>
    <message>
        <source>The array in {0} may hold k-space or the voxels of an image.</source>
        <translation>Le tableau de {0} peut contenir l&apos;espace k ou les voxels d&apos;une image.</translation>
    </message>
    <message>
        <source>Its header extension or JSON sidecar is not valid NIfTI-MRS ({0}). Export it again.</source>
        <translation>Son extension d&apos;en-tête ou son fichier JSON associé n&apos;est pas du NIfTI-MRS valide ({0}). Réexportez-le.</translation>
    </message>
    <message>
        <source>A Pulseq scan does not record its times, its voxel or its encoding, so each readout is taken as a transient. Give the sequence, TE and TR from its .seq file.</source>
        <translation>Une acquisition Pulseq n&apos;enregistre ni ses temps, ni son voxel, ni son encodage : chaque lecture est donc prise pour un transitoire. Indiquez la séquence, le TE et le TR d&apos;après son fichier .seq.</translation>
    </message>
    <message>
        <source>the JSON breaks off or has a slip at byte {0}</source>
        <translation>le JSON s&apos;interrompt ou comporte une erreur à l&apos;octet {0}</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is missing</source>
        <translation>il manque « {0} »</translation>
    </message>
    <message>
        <source>a value is of the wrong kind, or out of range</source>
        <translation>une valeur est du mauvais type, ou hors limites</translation>
    </message>
    <message>
        <source>Make it again with the step &apos;Mirror the spectrum&apos; (--conjugate).</source>
        <translation>Refaites-le avec l&apos;étape « Retourner le spectre » (--conjugate).</translation>
    </message>
    <message>
        <source>For a real scan, choose typical ones (fit --pulses): Glu and Gln depend on it.</source>
        <translation>Pour une vraie acquisition, choisissez les typiques (fit --pulses) : Glu et Gln en dépendent.</translation>
    </message>
    <message>
        <source>Switch on &apos;Infer what the header lacks&apos;, or give the sequence and TE (--sequence, --te-ms).</source>
        <translation>Activez « Déduire ce qui manque », ou indiquez la séquence et le TE (--sequence, --te-ms).</translation>
    </message>
    <message>
        <source>Add the step &apos;Mirror the spectrum&apos; (--conjugate).</source>
        <translation>Ajoutez l&apos;étape « Retourner le spectre » (--conjugate).</translation>
    </message>
    <message>
        <source>The water reference holds {0} spectra. Combine and average them first (process).</source>
        <translation>La référence d&apos;eau contient {0} spectres. Combinez-les et moyennez-les d&apos;abord (process).</translation>
    </message>
    <message>
        <source>Neither the header nor NAA tells which of the {0} sub-spectra is OFF. In the workbench, switch this step off and choose it under Spectrum.</source>
        <translation>Ni l&apos;en-tête ni le NAA n&apos;indiquent lequel des {0} sous-spectres est OFF. Dans l&apos;atelier, désactivez cette étape et choisissez-le sous Spectre.</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Multiplet</source>
        <translation>Multiplet</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Ratio in grey matter</source>
        <translation>Rapport en subst. grise</translation>
    </message>
    <message>
        <source>Ratio in white matter</source>
        <translation>Rapport en subst. blanche</translation>
    </message>
    <message>
        <source>In grey matter</source>
        <translation>En subst. grise</translation>
    </message>
    <message>
        <source>In white matter</source>
        <translation>En subst. blanche</translation>
    </message>
    <message>
        <source>Grey matter</source>
        <translation>Subst. grise</translation>
    </message>
    <message>
        <source>White matter</source>
        <translation>Subst. blanche</translation>
    </message>
    <message>
        <source>CSF</source>
        <translation>LCR</translation>
    </message>
    <message>
        <source>Free parameters</source>
        <translation>Paramètres libres</translation>
    </message>
    <message>
        <source>Gaussian width</source>
        <translation>Larg. gaussienne</translation>
    </message>
    <message>
        <source>Inversion efficiency</source>
        <translation>Efficacité d&apos;inversion</translation>
    </message>
    <message>
        <source>Chain length</source>
        <translation>Long. de chaîne</translation>
    </message>
    <message>
        <source>Fat fraction</source>
        <translation>Fract. grasse</translation>
    </message>
    <message>
        <source>To water</source>
        <translation>Sur eau</translation>
    </message>
    <message>
        <source>To creatine</source>
        <translation>Sur créatine</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>K-space sampled</source>
        <translation>Espace k acquis</translation>
    </message>
    <message>
        <source>Virtual coils</source>
        <translation>Ant. virtuelles</translation>
    </message>
    <message>
        <source>Lipid rank</source>
        <translation>Rang lipides</translation>
    </message>
    <message>
        <source>NAA in the lipid space</source>
        <translation>NAA dans l&apos;espace lipidique</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Error of the NAA map</source>
        <translation>Erreur de la carte de NAA</translation>
    </message>
    <message>
        <source>Width of water</source>
        <translation>Largeur de l&apos;eau</translation>
    </message>
    <message>
        <source>Reported SD</source>
        <translation>ET annoncé</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Restant</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosité</translation>
    </message>
    <message>
        <source>Mean A</source>
        <translation>Moy. A</translation>
    </message>
    <message>
        <source>Mean B</source>
        <translation>Moy. B</translation>
    </message>
    <message>
        <source>B − A</source>
        <translation>B − A</translation>
    </message>
    <message>
        <source>p, paired t</source>
        <translation>p, t apparié</translation>
    </message>
    <message>
        <source>p, Mann-Whitney</source>
        <translation>p, Mann-Whitney</translation>
    </message>
    <message>
        <source>Test-retest</source>
        <translation>Test-retest</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Concentration</translation>
    </message>
    <message>
        <source>Molality</source>
        <translation>Molalité</translation>
    </message>
    <message>
        <source>Subtraction artefact</source>
        <translation>Artefact de soustraction</translation>
    </message>
    <message>
        <source>LCModel&apos;s ratio</source>
        <translation>Rapport de LCModel</translation>
    </message>
    <message>
        <source>LCModel&apos;s concentration</source>
        <translation>Concentration de LCModel</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>RSB</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Baseline per ppm</source>
        <translation>Ligne de base par ppm</translation>
    </message>
    <message>
        <source>voxel {0}</source>
        <translation>voxel {0}</translation>
    </message>
    <message>
        <source>{0} transients</source>
        <translation>{0} transitoires</translation>
    </message>
    <message>
        <source>{0} points at {1:.6g} Hz</source>
        <translation>{0} points à {1:.6g} Hz</translation>
    </message>
    <message>
        <source>AMARES</source>
        <translation>AMARES</translation>
    </message>
    <message>
        <source>linear combination of basis spectra</source>
        <translation>combinaison linéaire de spectres de base</translation>
    </message>
    <message>
        <source>removal of residual metabolite peaks</source>
        <translation>suppression des pics résiduels de métabolites</translation>
    </message>
    <message>
        <source>a fit of the triglyceride model</source>
        <translation>un ajustement du modèle de triglycéride</translation>
    </message>
    <message>
        <source>filter diagonalisation</source>
        <translation>diagonalisation filtrée</translation>
    </message>
    <message>
        <source>a joint fit over echo and inversion times</source>
        <translation>un ajustement conjoint sur les temps d&apos;écho et d&apos;inversion</translation>
    </message>
    <message>
        <source>model-based reconstruction</source>
        <translation>reconstruction fondée sur un modèle</translation>
    </message>
    <message>
        <source>measuring the spectrum&apos;s quality</source>
        <translation>mesure de la qualité du spectre</translation>
    </message>
    <message>
        <source>linear combination of the edited spectra</source>
        <translation>combinaison linéaire des spectres édités</translation>
    </message>
    <message>
        <source>The data were simulated ({0}).</source>
        <translation>Les données ont été simulées ({0}).</translation>
    </message>
    <message>
        <source>The data were acquired with these parameters: {0}.</source>
        <translation>Les données ont été acquises avec ces paramètres : {0}.</translation>
    </message>
    <message>
        <source>They were analysed in Residua {0} by {1}.</source>
        <translation>Elles ont été analysées dans Residua {0} par {1}.</translation>
    </message>
    <message>
        <source>The processing steps were: {0}.</source>
        <translation>Les étapes de traitement étaient : {0}.</translation>
    </message>
    <message>
        <source>See Methods.</source>
        <translation>Voir Méthodes.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualité</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Graphes</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>A value marked ! is on a bound, or is undetermined if it has no SD.</source>
        <translation>Une valeur marquée d&apos;un ! est sur une borne, ou indéterminée si elle n&apos;a pas d&apos;écart-type.</translation>
    </message>
    <message>
        <source>Signal ({0})</source>
        <translation>Signal ({0})</translation>
    </message>
    <message>
        <source>The FID has {0} points, and this job takes at most {1}. Shorten it with the step that truncates (process --points).</source>
        <translation>Le FID a {0} points, et cette tâche en accepte au plus {1}. Raccourcissez-le avec l&apos;étape « Tronquer » (process --points).</translation>
    </message>
    <message>
        <source>The echoes turn the other way: their mirror image fits far better. Add the step &apos;Mirror the spectrum&apos; (--conjugate).</source>
        <translation>Les échos tournent dans l&apos;autre sens : leur image miroir s&apos;ajuste bien mieux. Ajoutez l&apos;étape « Retourner le spectre » (--conjugate).</translation>
    </message>
    <message>
        <source>In liver or muscle it is nearer 30 ms: take the liver preset (tg --liver), or enter it.</source>
        <translation>Dans le foie ou le muscle, il est plus proche de 30 ms&#xa0;: prenez le préréglage du foie (tg --liver), ou saisissez-le.</translation>
    </message>
    <message>
        <source>The metabolites lie {0:+.2f} ppm from their places, beyond the search.</source>
        <translation>Les métabolites sont à {0:+.2f} ppm de leur place, hors de la zone de recherche.</translation>
    </message>
    <message>
        <source>Add the step &apos;Shift&apos; (--shift-ppm {0:.2f}).</source>
        <translation>Ajoutez l&apos;étape « Déplacement » (--shift-ppm {0:.2f}).</translation>
    </message>
    <message>
        <source>A signal at {0:.2f} ppm that the basis lacks has been counted as a metabolite, and distorts the ratio of {1} to creatine.</source>
        <translation>Un signal à {0:.2f} ppm absent de la base a été compté comme un métabolite et fausse le rapport de {1} à la créatine.</translation>
    </message>
    <message>
        <source>Add the compound to the basis, or check that the basis suits the sequence.</source>
        <translation>Ajoutez le composé à la base, ou vérifiez que la base convient à la séquence.</translation>
    </message>
    <message>
        <source>All scans</source>
        <translation>Toutes les acquisitions</translation>
    </message>
    <message>
        <source>Ratio of widths</source>
        <translation>Rapport des largeurs</translation>
    </message>
    <message>
        <source>Difference of widths</source>
        <translation>Différence des largeurs</translation>
    </message>
    <message>
        <source>Ratio of amplitudes</source>
        <translation>Rapport des amplitudes</translation>
    </message>
    <message>
        <source>Difference of phases</source>
        <translation>Différence des phases</translation>
    </message>
    <message>
        <source>J-difference editing</source>
        <translation>édition par différence J</translation>
    </message>
    <message>
        <source>Residue (MM), moved down</source>
        <translation>Reste (MM), décalé vers le bas</translation>
    </message>
    <message>
        <source>There is Glx but hardly any singlet, as in the difference spectrum of an edited scan.</source>
        <translation>Il y a du Glx mais presque aucun singulet, comme dans le spectre de différence d&apos;une acquisition éditée.</translation>
    </message>
    <message>
        <source>The largest singlet, at 3.0 ppm, is counted as creatine, but {0:.0f} % of creatine&apos;s peak at 3.9 ppm is missing. All ratios may be too low.</source>
        <translation>Le plus grand singulet, à 3,0 ppm, est compté comme de la créatine, mais il manque {0:.0f} % du pic de créatine à 3,9 ppm. Tous les rapports peuvent être trop bas.</translation>
    </message>
    <message>
        <source>Look for another signal at 3.0 ppm. If the water suppression reaches 3.9 ppm, the ratios stand.</source>
        <translation>Cherchez un autre signal à 3,0 ppm. Si la suppression de l&apos;eau atteint 3,9 ppm, les rapports restent valables.</translation>
    </message>
    <message>
        <source>a table of ppm and t2_ms, in-vivo, in-vitro, liver or none; the default is in-vivo, and none for stepwise</source>
        <translation>un tableau de ppm et t2_ms, in-vivo, in-vitro, liver ou none&#xa0;; par défaut in-vivo, et none pour stepwise</translation>
    </message>
    <message>
        <source>The folder holds no scan that Residua knows. Name a file in it. For a study, a BIDS folder needs its dataset_description.json.</source>
        <translation>Le dossier ne contient aucune acquisition connue de Residua. Indiquez un de ses fichiers. Pour une étude, un dossier BIDS doit avoir son dataset_description.json.</translation>
    </message>
    <message>
        <source>Look for what the model lacks; the SDs may not cover it.</source>
        <translation>Cherchez ce qui manque au modèle&#xa0;; les écarts-types ne le couvrent peut-être pas.</translation>
    </message>
    <message>
        <source>Simulated scans: {0}.</source>
        <translation>Acquisitions simulées&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>also fit maps</source>
        <translation>ajuster aussi des cartes</translation>
    </message>
    <message>
        <source>pairs of reconstructions with added noise, for the CRLBs of maps; 1 by default</source>
        <translation>paires de reconstructions avec du bruit ajouté, pour les CRLB des cartes&#xa0;; 1 par défaut</translation>
    </message>
    <message>
        <source>also list the parts of each SD; --json always has them</source>
        <translation>lister aussi les parts de chaque écart-type&#xa0;; --json les contient toujours</translation>
    </message>
    <message>
        <source>first learn the MM shape, baseline stiffness and shifts from all scans, and hold them in each</source>
        <translation>apprendre d&apos;abord la forme des MM, la raideur de la ligne de base et les décalages sur tous les examens, puis les tenir dans chacun</translation>
    </message>
    <message>
        <source>Make maps, and keep the reconstruction&apos;s _noise file beside its spectra or propagate the noise.</source>
        <translation>Faites des cartes, et gardez le fichier _noise de la reconstruction près de ses spectres ou propagez le bruit.</translation>
    </message>
    <message>
        <source>Only a fit of metabolites can learn its model.</source>
        <translation>Seul un ajustement de métabolites peut apprendre son modèle.</translation>
    </message>
    <message>
        <source>A model is learnt from at least {0} single voxels of one protocol whose fits can be trusted, and there are fewer. Add scans, or run the study without learning.</source>
        <translation>Un modèle s&apos;apprend sur au moins {0} voxels uniques d&apos;un même protocole dont l&apos;ajustement est fiable, et il y en a moins. Ajoutez des examens, ou traitez l&apos;étude sans apprentissage.</translation>
    </message>
    <message>
        <source>The transients were resampled, but no amount is determined well enough to check its CRLB.</source>
        <translation>Les transitoires ont été rééchantillonnés, mais aucune quantité n&apos;est assez bien déterminée pour vérifier sa CRLB.</translation>
    </message>
    <message>
        <source>The CRLBs are {0:.2f} times the scatter over {1} resamplings of {2} transients.</source>
        <translation>Les CRLB valent {0:.2f} fois la dispersion sur {1} rééchantillonnages de {2} transitoires.</translation>
    </message>
    <message>
        <source>The results scatter {0:.2g} times as much between transients as the CRLBs say.</source>
        <translation>Les résultats sont {0:.2g} fois plus dispersés entre transitoires que ne l&apos;indiquent les CRLB.</translation>
    </message>
    <message>
        <source>Look for motion or drift, and report the scatter in place of the CRLB.</source>
        <translation>Cherchez un mouvement ou une dérive, et rapportez la dispersion au lieu de la CRLB.</translation>
    </message>
    <message>
        <source>The CRLBs were not checked by resampling, which needs at least {0} transients that are averaged.</source>
        <translation>Les CRLB n&apos;ont pas été vérifiées par rééchantillonnage, qui exige au moins {0} transitoires moyennés.</translation>
    </message>
    <message>
        <source>There can be from 0 to {0} replicas.</source>
        <translation>Il peut y avoir de 0 à {0} répliques.</translation>
    </message>
    <message>
        <source>These are draws of a reconstruction&apos;s noise, not its spectra.</source>
        <translation>Ce sont des tirages du bruit d&apos;une reconstruction, et non ses spectres.</translation>
    </message>
    <message>
        <source>The CRLBs are the change under noise that was added to k-space (draws: {0}), averaged over about {1:.1f} voxels in each direction. Neither they nor the SDs hold the bias of the regularisation.</source>
        <translation>Les CRLB sont la variation sous du bruit ajouté à l&apos;espace k (tirages&#xa0;: {0}), moyennée sur environ {1:.1f} voxels dans chaque direction. Ni elles ni les écarts-types ne contiennent le biais de la régularisation.</translation>
    </message>
    <message>
        <source>The recipe&apos;s learnt model is for another protocol or other settings, so this scan is fitted without it.</source>
        <translation>Le modèle appris de la recette vaut pour un autre protocole ou d&apos;autres réglages&#xa0;; cet examen est donc ajusté sans lui.</translation>
    </message>
    <message>
        <source>Do not pool it with scans that have the model. Learn again, from at least three scans like this one.</source>
        <translation>Ne le regroupez pas avec des examens qui ont le modèle. Apprenez de nouveau, sur au moins trois examens comme celui-ci.</translation>
    </message>
    <message>
        <source>Forget the learnt model</source>
        <translation>Oublier le modèle appris</translation>
    </message>
    <message>
        <source>The shape of the macromolecules, the baseline&apos;s stiffness and the compounds&apos; shifts were learnt from {0} scans, blind to their groups, and are held.</source>
        <translation>La forme des macromolécules, la raideur de la ligne de base et les décalages des composés ont été appris sur {0} examens, sans connaître leurs groupes, et sont tenus.</translation>
    </message>
    <message>
        <source>The firmness must be from 1 to 10.</source>
        <translation>La fermeté doit être comprise entre 1 et 10.</translation>
    </message>
    <message>
        <source>The SDs of the water scaling must not be negative.</source>
        <translation>Les écarts-types de la mise à l&apos;échelle sur l&apos;eau ne doivent pas être négatifs.</translation>
    </message>
    <message>
        <source>CRLB, through the reconstruction</source>
        <translation>CRLB, à travers la reconstruction</translation>
    </message>
    <message>
        <source>These maps were saved with their SDs alone, so they have no CRLBs.</source>
        <translation>Ces cartes ont été enregistrées avec leurs seuls écarts-types&#xa0;; elles n&apos;ont donc pas de CRLB.</translation>
    </message>
    <message>
        <source>Fit them again.</source>
        <translation>Ajustez-les de nouveau.</translation>
    </message>
    <message>
        <source>A CRLB marked † is small partly because a prior holds the value.</source>
        <translation>Une CRLB marquée † est petite en partie parce qu&apos;un a priori tient la valeur.</translation>
    </message>
    <message>
        <source>The CRLB is what noise alone does: use it for quality limits and to compare scans of one protocol. The SD (±) adds the errors of the model: use it to compare with the truth or with other protocols.</source>
        <translation>La CRLB est l&apos;effet du seul bruit&#xa0;: utilisez-la pour les limites de qualité et pour comparer les examens d&apos;un même protocole. L&apos;écart-type (±) ajoute les erreurs du modèle&#xa0;: utilisez-le pour comparer à la vérité ou à d&apos;autres protocoles.</translation>
    </message>
    <message>
        <source>The squares of the parts add up to that of the SD.</source>
        <translation>Les carrés des parts donnent ensemble celui de l&apos;écart-type.</translation>
    </message>
    <message>
        <source>Noise (CRLB)</source>
        <translation>Bruit (CRLB)</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Défaut d&apos;ajustement</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Macromolécules</translation>
    </message>
    <message>
        <source>Line shape</source>
        <translation>Forme de raie</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulsions</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>A priori</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Tissue fractions</source>
        <translation>Fractions tissulaires</translation>
    </message>
    <message>
        <source>Scan longer, or use a larger voxel.</source>
        <translation>Mesurez plus longtemps, ou prenez un voxel plus grand.</translation>
    </message>
    <message>
        <source>Find what the residual holds, and add it to the model.</source>
        <translation>Trouvez ce que contient le résidu, et ajoutez-le au modèle.</translation>
    </message>
    <message>
        <source>Measure the macromolecules, or let the study learn them.</source>
        <translation>Mesurez les macromolécules, ou laissez l&apos;étude les apprendre.</translation>
    </message>
    <message>
        <source>Suppress water and outer lipid better, or measure the macromolecules.</source>
        <translation>Supprimez mieux l&apos;eau et les lipides extérieurs, ou mesurez les macromolécules.</translation>
    </message>
    <message>
        <source>Shim better, correct eddy currents, or use ratios.</source>
        <translation>Améliorez le shim, corrigez les courants de Foucault, ou utilisez des rapports.</translation>
    </message>
    <message>
        <source>Simulate the basis with the scanner&apos;s own sequence, TE and pulses.</source>
        <translation>Simulez la base avec la séquence, le TE et les impulsions de l&apos;appareil.</translation>
    </message>
    <message>
        <source>Only a higher SNR or better resolved lines let the data decide.</source>
        <translation>Seuls un meilleur RSB ou des raies mieux résolues laissent décider les données.</translation>
    </message>
    <message>
        <source>Give the water content of this tissue.</source>
        <translation>Donnez la teneur en eau de ce tissu.</translation>
    </message>
    <message>
        <source>Use a shorter TE and a longer TR, or measure the relaxation times.</source>
        <translation>Prenez un TE plus court et un TR plus long, ou mesurez les temps de relaxation.</translation>
    </message>
    <message>
        <source>Give the voxel&apos;s tissue fractions, from a good segmentation.</source>
        <translation>Donnez les fractions tissulaires du voxel, tirées d&apos;une bonne segmentation.</translation>
    </message>
    <message>
        <source>Reported CRLB</source>
        <translation>CRLB annoncée</translation>
    </message>
    <message>
        <source>The Cramér-Rao lower bounds (CRLB) give the effect of noise alone on this fit, with any priors in force.</source>
        <translation>Les bornes inférieures de Cramér-Rao (CRLB) donnent l&apos;effet du bruit seul sur cet ajustement, avec les a priori en vigueur.</translation>
    </message>
    <message>
        <source>The SDs also include these errors: {0}.</source>
        <translation>Les écarts-types incluent aussi ces erreurs : {0}.</translation>
    </message>
    <message>
        <source>give each spectrum only a free constant</source>
        <translation>ne donner à chaque spectre qu&apos;une constante libre</translation>
    </message>
    <message>
        <source>use soft ratios between metabolites, as &apos;fit&apos; does</source>
        <translation>utiliser des rapports souples entre métabolites, comme &apos;fit&apos;</translation>
    </message>
    <message>
        <source>your own basis; repeat it for each echo time</source>
        <translation>votre propre base ; à répéter pour chaque temps d&apos;écho</translation>
    </message>
    <message>
        <source>a water reference, for concentrations in mM</source>
        <translation>une référence d&apos;eau, pour des concentrations en mM</translation>
    </message>
    <message>
        <source>List the rules by which fits are judged.</source>
        <translation>Lister les règles qui jugent les ajustements.</translation>
    </message>
    <message>
        <source>This transient was rejected.</source>
        <translation>Ce transitoire a été rejeté.</translation>
    </message>
    <message>
        <source>Switch that step off to fit it.</source>
        <translation>Désactivez cette étape pour l&apos;ajuster.</translation>
    </message>
    <message>
        <source>With lines {0:.1f} Hz wide, this looks like a phantom, so it was fitted as one.</source>
        <translation>Avec des raies larges de {0:.1f} Hz, ceci ressemble à un fantôme et a été ajusté comme tel.</translation>
    </message>
    <message>
        <source>Broad signals are a background that the SDs include.</source>
        <translation>Les signaux larges forment un fond que les écarts-types incluent.</translation>
    </message>
    <message>
        <source>The transients differ in size by {0:.0f} %, so they may be a series and no repeats, as in diffusion. Fit each (--each).</source>
        <translation>La taille des transitoires varie de {0:.0f} % : il peut s&apos;agir d&apos;une série et non de répétitions, comme en diffusion. Ajustez chacun (--each).</translation>
    </message>
    <message>
        <source>Successive transients differ from the rest by up to {0:.0f} %, as in a time course or after a movement.</source>
        <translation>Des transitoires successifs diffèrent des autres jusqu&apos;à {0:.0f} %, comme dans un décours temporel ou après un mouvement.</translation>
    </message>
    <message>
        <source>The header names no sequence, so {0} is assumed.</source>
        <translation>L&apos;en-tête ne nomme aucune séquence ; {0} est donc supposée.</translation>
    </message>
    <message>
        <source>None of the bases states TE {0:g} ms. Give one for each echo time, or let them be simulated.</source>
        <translation>Aucune des bases n&apos;indique TE {0:g} ms. Donnez-en une par temps d&apos;écho, ou laissez-les simuler.</translation>
    </message>
    <message>
        <source>The bases have no entries of their own for {0}.</source>
        <translation>Les bases n&apos;ont pas d&apos;entrées propres pour {0}.</translation>
    </message>
    <message>
        <source>No group holds these entries of the bases, so they are not fitted: {0}.</source>
        <translation>Aucun groupe ne contient ces entrées des bases ; elles ne sont donc pas ajustées : {0}.</translation>
    </message>
    <message>
        <source>Add them to a group if the sample has them.</source>
        <translation>Ajoutez-les à un groupe si l&apos;échantillon en contient.</translation>
    </message>
    <message>
        <source>The basis for TE {0:g} ms lacks {1}, which the first has.</source>
        <translation>La base pour TE {0:g} ms n&apos;a pas {1}, que la première contient.</translation>
    </message>
    <message>
        <source>The residual peaks were found {0:+.2f} ppm from their places, so their bounds were moved.</source>
        <translation>Les pics résiduels ont été trouvés à {0:+.2f} ppm de leur place ; leurs bornes ont donc été déplacées.</translation>
    </message>
    <message>
        <source>1 by default; more makes the amounts repeat better, at the risk of a bias</source>
        <translation>1 par défaut ; davantage rend les quantités plus reproductibles, au risque d&apos;un biais</translation>
    </message>
    <message>
        <source>The draws of a reconstruction&apos;s noise have another size than its data.</source>
        <translation>Les tirages du bruit d&apos;une reconstruction n&apos;ont pas la taille de ses données.</translation>
    </message>
    <message>
        <source>Cannot start {0}: {1}. Check the installation.</source>
        <translation>Impossible de lancer {0} : {1}. Vérifiez l&apos;installation.</translation>
    </message>
    <message>
        <source>exit status {0}</source>
        <translation>code de sortie {0}</translation>
    </message>
    <message>
        <source>{0} ended before the batch was done ({1}). Run the batch again.</source>
        <translation>{0} s&apos;est arrêté avant la fin du lot ({1}). Relancez le lot.</translation>
    </message>
    <message>
        <source>Residua crashed on this scan ({0}). Unless memory ran out, please report it with the settings.</source>
        <translation>Residua a planté sur cette acquisition ({0}). Sauf si la mémoire a manqué, veuillez le signaler avec les réglages.</translation>
    </message>
    <message>
        <source>for batch itself, which does its scans in a second process</source>
        <translation>pour batch lui-même, qui traite ses acquisitions dans un second processus</translation>
    </message>
    <message>
        <source>The macromolecules were grouped at this scan&apos;s own troughs, so a group of the same number may span other shifts in another scan.</source>
        <translation>Les macromolécules ont été groupées aux creux de cette acquisition ; un groupe de même numéro peut donc couvrir d&apos;autres déplacements dans une autre.</translation>
    </message>
    <message>
        <source>To compare groups between scans, drag a border or save the model, which holds them.</source>
        <translation>Pour comparer les groupes entre acquisitions, déplacez une limite ou enregistrez le modèle, ce qui les fixe.</translation>
    </message>
    <message>
        <source>such as &apos;PCr.amplitude = full - drop * exp(-t / tau)&apos;; may be repeated</source>
        <translation>par exemple &apos;PCr.amplitude = full - drop * exp(-t / tau)&apos; ; peut être répété</translation>
    </message>
    <message>
        <source>a text with one such statement on each line</source>
        <translation>un texte avec un tel énoncé par ligne</translation>
    </message>
    <message>
        <source>--blocks-s takes two numbers: the seconds of rest and of the task.</source>
        <translation>--blocks-s attend deux nombres : les secondes de repos et de tâche.</translation>
    </message>
    <message>
        <source>--no-drift takes frequency, phase or width.</source>
        <translation>--no-drift attend frequency, phase ou width.</translation>
    </message>
    <message>
        <source>--{0} does not apply to this model, which is of peaks if --preset or --prior is given.</source>
        <translation>--{0} ne s&apos;applique pas à ce modèle, qui est fait de pics si --preset ou --prior est donné.</translation>
    </message>
    <message>
        <source>a ready-made law, whose statements --law replaces: {0}</source>
        <translation>une loi toute faite, dont --law remplace les énoncés : {0}</translation>
    </message>
    <message>
        <source>print the law as text, and fit nothing</source>
        <translation>afficher la loi en texte, sans rien ajuster</translation>
    </message>
    <message>
        <source>also fit the law with this changed, and compare the two; may be repeated</source>
        <translation>ajuster aussi la loi ainsi modifiée, et comparer les deux ; peut être répété</translation>
    </message>
    <message>
        <source>a column for each variable, and a row for each spectrum</source>
        <translation>une colonne par variable, et une ligne par spectre</translation>
    </message>
    <message>
        <source>a BIDS events table; each kind of event is a variable</source>
        <translation>une table d&apos;événements BIDS ; chaque type d&apos;événement est une variable</translation>
    </message>
    <message>
        <source>the seconds of rest and of a task, which alternate; the variable is stimulus</source>
        <translation>les secondes de repos et de tâche, qui alternent ; la variable est stimulus</translation>
    </message>
    <message>
        <source>convolve events and tasks with the haemodynamic response</source>
        <translation>convoluer les événements et les tâches avec la réponse hémodynamique</translation>
    </message>
    <message>
        <source>the first spectrum that is used, counted from 1</source>
        <translation>le premier spectre utilisé, compté à partir de 1</translation>
    </message>
    <message>
        <source>the last one</source>
        <translation>le dernier</translation>
    </message>
    <message>
        <source>average blocks of N successive spectra</source>
        <translation>moyenner des blocs de N spectres successifs</translation>
    </message>
    <message>
        <source>average N successive spectra, starting at each</source>
        <translation>moyenner N spectres successifs, à partir de chacun</translation>
    </message>
    <message>
        <source>average or keep the repeats of a condition; auto averages if the header has conditions</source>
        <translation>moyenner ou garder les répétitions d&apos;une condition ; auto moyenne si l&apos;en-tête a des conditions</translation>
    </message>
    <message>
        <source>hold the frequency, the phase or the width the same in all spectra</source>
        <translation>garder la même fréquence, phase ou largeur dans tous les spectres</translation>
    </message>
    <message>
        <source>save the values of each spectrum</source>
        <translation>enregistrer les valeurs de chaque spectre</translation>
    </message>
    <message>
        <source>Fit spectra that change by a law, such as a recovery, a task or diffusion.</source>
        <translation>Ajuster des spectres qui varient selon une loi : récupération, tâche ou diffusion.</translation>
    </message>
    <message>
        <source>the number of its lines; 64 by default</source>
        <translation>le nombre de ses raies ; 64 par défaut</translation>
    </message>
    <message>
        <source>its first and its last line</source>
        <translation>sa première et sa dernière raie</translation>
    </message>
    <message>
        <source>report a formula of the peaks, such as &apos;3*PCr/GATP&apos;; may be repeated</source>
        <translation>donner une formule des pics, comme &apos;3*PCr/GATP&apos; ; peut être répété</translation>
    </message>
    <message>
        <source>The spectra differ in {0}, so they cannot be averaged. Fit them under a law (dynamic), choose one (--spectrum), or fit each (--each).</source>
        <translation>Les spectres diffèrent par {0} et ne peuvent donc pas être moyennés. Ajustez-les selon une loi (dynamic), choisissez-en un (--spectrum) ou ajustez chacun (--each).</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Loi</translation>
    </message>
    <message>
        <source>Free, ± CRLB</source>
        <translation>Libre, ± CRLB</translation>
    </message>
    <message>
        <source>This is an edited scan. Combine its sub-spectra first (process), and give the basis for that.</source>
        <translation>C&apos;est une acquisition éditée. Combinez d&apos;abord ses sous-spectres (process), et donnez la base correspondante.</translation>
    </message>
    <message>
        <source>Spectra of {0} need peaks or a basis. Choose a preset (--preset).</source>
        <translation>Les spectres de {0} demandent des pics ou une base. Choisissez un préréglage (--preset).</translation>
    </message>
    <message>
        <source>The two fits are of different spectra or ranges, so they cannot be compared.</source>
        <translation>Les deux ajustements portent sur des spectres ou des plages différents et ne sont pas comparables.</translation>
    </message>
    <message>
        <source>The data hardly tell the two models apart: the second&apos;s AIC differs by {0:+.1f}.</source>
        <translation>Les données distinguent à peine les deux modèles : l&apos;AIC du second diffère de {0:+.1f}.</translation>
    </message>
    <message>
        <source>The data prefer the second model: its AIC is lower by {0:.1f}.</source>
        <translation>Les données préfèrent le second modèle : son AIC est inférieur de {0:.1f}.</translation>
    </message>
    <message>
        <source>The data prefer the first model: its AIC is lower by {0:.1f}.</source>
        <translation>Les données préfèrent le premier modèle : son AIC est inférieur de {0:.1f}.</translation>
    </message>
    <message>
        <source>The law uses the clock, so spectra of different times are no repeats. Average blocks instead.</source>
        <translation>La loi utilise le temps : des spectres d&apos;instants différents ne sont donc pas des répétitions. Moyennez plutôt des blocs.</translation>
    </message>
    <message>
        <source>Only one spectrum is left, so there is nothing for a law to describe. Average fewer.</source>
        <translation>Il ne reste qu&apos;un spectre : une loi n&apos;a rien à décrire. Moyennez-en moins.</translation>
    </message>
    <message>
        <source>The {0} spectra were aligned, and averaged into {1}. The law is averaged likewise.</source>
        <translation>Les {0} spectres ont été alignés, et moyennés en {1}. La loi est moyennée de même.</translation>
    </message>
    <message>
        <source>{0} of the {1} spectra are used.</source>
        <translation>{0} des {1} spectres sont utilisés.</translation>
    </message>
    <message>
        <source>No formula of a parameter has the unknown {0}.</source>
        <translation>Aucune formule de paramètre ne contient l&apos;inconnue {0}.</translation>
    </message>
    <message>
        <source>{0} and {1} have a member in common, so only one of them can set it.</source>
        <translation>{0} et {1} ont un membre en commun ; un seul des deux peut le fixer.</translation>
    </message>
    <message>
        <source>The formula has no variable that changes from spectrum to spectrum. The data have: {0}.</source>
        <translation>La formule n&apos;a aucune variable qui change d&apos;un spectre à l&apos;autre. Les données ont : {0}.</translation>
    </message>
    <message>
        <source>The definition of {0} has a word that is neither a variable nor an unknown of a parameter&apos;s formula.</source>
        <translation>La définition de {0} contient un mot qui n&apos;est ni une variable ni une inconnue de la formule d&apos;un paramètre.</translation>
    </message>
    <message>
        <source>Under a law for *, each unknown that is not linear has a wide prior about its value in the strongest signal.</source>
        <translation>Sous une loi pour *, chaque inconnue non linéaire a un a priori large autour de sa valeur dans le signal le plus fort.</translation>
    </message>
    <message>
        <source>No law was given, so each amplitude is free. The ready-made law {0} may suit (--ready).</source>
        <translation>Aucune loi n&apos;a été donnée : chaque amplitude est libre. La loi toute faite {0} peut convenir (--ready).</translation>
    </message>
    <message>
        <source>31P recovery, 48 spectra (simulated)</source>
        <translation>Récupération 31P, 48 spectres (simulés)</translation>
    </message>
    <message>
        <source>Series: PCr recovery after exercise at 3 T (simulated)</source>
        <translation>Série : récupération de la PCr après effort à 3 T (simulée)</translation>
    </message>
    <message>
        <source>The echo times differ, but one basis serves all, so the decay of coupled metabolites is wrong.</source>
        <translation>Les temps d&apos;écho diffèrent, mais une seule base sert pour tous : la décroissance des métabolites couplés est donc fausse.</translation>
    </message>
    <message>
        <source>Let the bases be simulated, or use only the singlets.</source>
        <translation>Faites simuler les bases, ou n&apos;utilisez que les singulets.</translation>
    </message>
    <message>
        <source>A law cannot weight the first points. Skip them, or model the background.</source>
        <translation>Une loi ne peut pas pondérer les premiers points. Sautez-les, ou modélisez le fond.</translation>
    </message>
    <message>
        <source>Inversion recovery</source>
        <translation>Inversion-récupération</translation>
    </message>
    <message>
        <source>Saturation recovery</source>
        <translation>Saturation-récupération</translation>
    </message>
    <message>
        <source>PCr recovery</source>
        <translation>Récupération de la PCr</translation>
    </message>
    <message>
        <source>Design matrix</source>
        <translation>Matrice du plan</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Diffusion, biexponential</source>
        <translation>Diffusion, biexponentielle</translation>
    </message>
    <message>
        <source>Pyruvate to lactate</source>
        <translation>Du pyruvate au lactate</translation>
    </message>
    <message>
        <source>Triglycerides over TE</source>
        <translation>Triglycérides selon le TE</translation>
    </message>
    <message>
        <source>There is no law named {0}. Choose one of: {1}.</source>
        <translation>Aucune loi ne s&apos;appelle {0}. Choisissez parmi : {1}.</translation>
    </message>
    <message>
        <source>The law of {0} gives no finite number, whatever its unknowns. Check the formula and its variables.</source>
        <translation>La loi de {0} ne donne aucun nombre fini, quelles que soient ses inconnues. Vérifiez la formule et ses variables.</translation>
    </message>
    <message>
        <source>Events need the time of each spectrum. Give TR, or a table with a column t.</source>
        <translation>Les événements demandent l&apos;instant de chaque spectre. Donnez le TR, ou une table avec une colonne t.</translation>
    </message>
    <message>
        <source>A task must last at least as long as one spectrum takes.</source>
        <translation>Une tâche doit durer au moins autant qu&apos;un spectre.</translation>
    </message>
    <message>
        <source>A law needs from 2 to {0} spectra, and there are {1}.</source>
        <translation>Une loi demande de 2 à {0} spectres, et il y en a {1}.</translation>
    </message>
    <message>
        <source>The table needs a line of headings, and under it a line of numbers for each spectrum.</source>
        <translation>La table demande une ligne d&apos;en-têtes, puis une ligne de nombres par spectre.</translation>
    </message>
    <message>
        <source>Line {0} stands between the headings and the numbers. Remove it, and put any units in the headings.</source>
        <translation>La ligne {0} se trouve entre les en-têtes et les nombres. Supprimez-la, et mettez les unités dans les en-têtes.</translation>
    </message>
    <message>
        <source>Column {0}, &apos;{1}&apos;, has no heading or no numbers, and is not used.</source>
        <translation>La colonne {0}, &apos;{1}&apos;, n&apos;a pas d&apos;en-tête ou pas de nombres, et n&apos;est pas utilisée.</translation>
    </message>
    <message>
        <source>Two columns stand for {0}. Rename one.</source>
        <translation>Deux colonnes désignent {0}. Renommez-en une.</translation>
    </message>
    <message>
        <source>Line {0} has more cells than there are headings. If its commas are decimal, write points.</source>
        <translation>La ligne {0} a plus de cellules que d&apos;en-têtes. Si ses virgules sont décimales, écrivez des points.</translation>
    </message>
    <message>
        <source>The table lists no events.</source>
        <translation>La table ne contient aucun événement.</translation>
    </message>
    <message>
        <source>With its definitions put in, a formula has over {0} steps. Simplify it.</source>
        <translation>Une fois ses définitions insérées, une formule a plus de {0} étapes. Simplifiez-la.</translation>
    </message>
    <message>
        <source>A formula can have at most {0} characters. Give parts of it names.</source>
        <translation>Une formule peut avoir au plus {0} caractères. Donnez des noms à ses parties.</translation>
    </message>
    <message>
        <source>this bracket closes none</source>
        <translation>cette parenthèse n&apos;en ferme aucune</translation>
    </message>
    <message>
        <source>a comma only separates the arguments of min and max; write decimals with a point</source>
        <translation>une virgule ne sépare que les arguments de min et max ; écrivez les décimales avec un point</translation>
    </message>
    <message>
        <source>an operator such as * is missing</source>
        <translation>il manque un opérateur tel que *</translation>
    </message>
    <message>
        <source>At character {0} of the formula, {1}: {2}▸{3}</source>
        <translation>Au caractère {0} de la formule, {1} : {2}▸{3}</translation>
    </message>
    <message>
        <source>it is nested more than {0} deep</source>
        <translation>elle est imbriquée sur plus de {0} niveaux</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing</source>
        <translation>il manque un nombre, un nom ou une parenthèse</translation>
    </message>
    <message>
        <source>this is not a finite number</source>
        <translation>ce n&apos;est pas un nombre fini</translation>
    </message>
    <message>
        <source>a * is missing, or this is none of the functions {0}</source>
        <translation>il manque un *, ou ce n&apos;est aucune des fonctions {0}</translation>
    </message>
    <message>
        <source>a comma and a second argument are missing</source>
        <translation>il manque une virgule et un second argument</translation>
    </message>
    <message>
        <source>an operator or a closing bracket is missing</source>
        <translation>il manque un opérateur ou une parenthèse fermante</translation>
    </message>
    <message>
        <source>The variable is spelt {0}, not {1}.</source>
        <translation>La variable s&apos;écrit {0}, et non {1}.</translation>
    </message>
    <message>
        <source>These data have no variable {0}; they have {1}. Give it in a table.</source>
        <translation>Ces données n&apos;ont pas de variable {0} ; elles ont {1}. Donnez-la dans une table.</translation>
    </message>
    <message>
        <source>Line {0} of the law: {1}</source>
        <translation>Ligne {0} de la loi : {1}</translation>
    </message>
    <message>
        <source>A law can have at most {0} statements.</source>
        <translation>Une loi peut avoir au plus {0} énoncés.</translation>
    </message>
    <message>
        <source>The model has nothing named {0}. It has: {1}.</source>
        <translation>Le modèle n&apos;a rien qui s&apos;appelle {0}. Il a : {1}.</translation>
    </message>
    <message>
        <source>A name is missing.</source>
        <translation>Il manque un nom.</translation>
    </message>
    <message>
        <source>Write a statement like PCr.amplitude = full - drop * exp(-t / tau).</source>
        <translation>Écrivez un énoncé comme PCr.amplitude = full - drop * exp(-t / tau).</translation>
    </message>
    <message>
        <source>A parameter is NAME.amplitude, .ppm, .linewidth_hz or .phase_deg, and is set with = to free, shared or a formula. Only an unknown takes ~.</source>
        <translation>Un paramètre est NOM.amplitude, .ppm, .linewidth_hz ou .phase_deg, et reçoit par = la valeur free, shared ou une formule. Seule une inconnue prend ~.</translation>
    </message>
    <message>
        <source>Line {0} sets {1} already.</source>
        <translation>La ligne {0} fixe déjà {1}.</translation>
    </message>
    <message>
        <source>The definition of {0} leads back to itself.</source>
        <translation>La définition de {0} renvoie à elle-même.</translation>
    </message>
    <message>
        <source>{0} has no formula, so another cannot use it. Name one of its unknowns, as in PCr.tau.</source>
        <translation>{0} n&apos;a pas de formule : une autre ne peut pas l&apos;utiliser. Nommez l&apos;une de ses inconnues, comme PCr.tau.</translation>
    </message>
    <message>
        <source>A formula names {0}, but there is no such peak. The peaks are: {1}.</source>
        <translation>Une formule nomme {0}, mais ce pic n&apos;existe pas. Les pics sont : {1}.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; has no name before its =.</source>
        <translation>&apos;{0}&apos; n&apos;a pas de nom avant son =.</translation>
    </message>
    <message>
        <source>If this is a dynamic study, do not average: fit it in Series (dynamic), or each spectrum alone (--each).</source>
        <translation>S&apos;il s&apos;agit d&apos;une étude dynamique, ne moyennez pas : ajustez-la dans Série (dynamic), ou chaque spectre seul (--each).</translation>
    </message>
    <message>
        <source>Background less the mono-exponential one</source>
        <translation>Fond moins le fond monoexponentiel</translation>
    </message>
    <message>
        <source>The background needs from {0} to {1} lines, over a range of shifts.</source>
        <translation>Le fond demande de {0} à {1} raies, sur une plage de déplacements.</translation>
    </message>
    <message>
        <source>The groups&apos; times are t1_ms and t2_ms. Any other unknown needs a start, as in *.{0} ~ 1 [0 .. 10].</source>
        <translation>Les temps des groupes sont t1_ms et t2_ms. Toute autre inconnue demande un départ, comme *.{0} ~ 1 [0 .. 10].</translation>
    </message>
    <message>
        <source>In the 2DJ-IR model, only a group&apos;s amplitude and linewidth_hz take a law, and that is a formula.</source>
        <translation>Dans le modèle 2DJ-IR, seuls amplitude et linewidth_hz d&apos;un groupe prennent une loi, qui est une formule.</translation>
    </message>
    <message>
        <source>An amplitude is each pattern&apos;s amount times a weight, as in amount * exp(-TE / t2_ms).</source>
        <translation>Une amplitude est la quantité de chaque motif fois un poids, comme amount * exp(-TE / t2_ms).</translation>
    </message>
    <message>
        <source>This group has only one line.</source>
        <translation>Ce groupe n&apos;a qu&apos;une raie.</translation>
    </message>
    <message>
        <source>This is the last group.</source>
        <translation>C&apos;est le dernier groupe.</translation>
    </message>
    <message>
        <source>Data points</source>
        <translation>Points de données</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Broadening</source>
        <translation>Élargissement</translation>
    </message>
    <message>
        <source>The data reject the law of {0}: the free values stray from it by more than noise.</source>
        <translation>Les données rejettent la loi de {0} : les valeurs libres s&apos;en écartent plus que le bruit ne l&apos;explique.</translation>
    </message>
    <message>
        <source>Look at their course, and change the law or the spectra that it covers. The SDs include that scatter.</source>
        <translation>Regardez leur évolution, et changez la loi ou les spectres qu&apos;elle couvre. Les écarts-types incluent cette dispersion.</translation>
    </message>
    <message>
        <source>a joint fit of all spectra</source>
        <translation>un ajustement conjoint de tous les spectres</translation>
    </message>
    <message>
        <source>The law was: {0}.</source>
        <translation>La loi était : {0}.</translation>
    </message>
    <message>
        <source>--shift-grid takes two or three numbers of voxels.</source>
        <translation>--shift-grid attend deux ou trois nombres de voxels.</translation>
    </message>
    <message>
        <source>--{0} takes whole numbers from 1.</source>
        <translation>--{0} attend des entiers à partir de 1.</translation>
    </message>
    <message>
        <source>move a grid over the tissue by so many voxels</source>
        <translation>déplacer une grille sur le tissu de ce nombre de voxels</translation>
    </message>
    <message>
        <source>filter a grid&apos;s k-space with a Hamming window</source>
        <translation>filtrer l&apos;espace k d&apos;une grille par une fenêtre de Hamming</translation>
    </message>
    <message>
        <source>smooth a grid with a Gaussian of this width at half height</source>
        <translation>lisser une grille par une gaussienne de cette largeur à mi-hauteur</translation>
    </message>
    <message>
        <source>interpolate a grid to N times as many voxels along each side</source>
        <translation>interpoler une grille à N fois plus de voxels par côté</translation>
    </message>
    <message>
        <source>filter and zero-fill across phase-encoded slices too</source>
        <translation>filtrer et compléter par des zéros aussi à travers les coupes codées en phase</translation>
    </message>
    <message>
        <source>suppress the scalp&apos;s lipid by L2 regularisation; 1 is the usual strength</source>
        <translation>supprimer les lipides du cuir chevelu par régularisation L2 ; 1 est la force habituelle</translation>
    </message>
    <message>
        <source>take each voxel&apos;s field offset out, by its water reference</source>
        <translation>retirer l&apos;écart de champ de chaque voxel d&apos;après sa référence d&apos;eau</translation>
    </message>
    <message>
        <source>reject voxels with a larger CRLB from the means, the masks and the figure</source>
        <translation>exclure des moyennes, des masques et de la figure les voxels à CRLB supérieure</translation>
    </message>
    <message>
        <source>likewise those with a lower SNR</source>
        <translation>de même ceux dont le SNR est inférieur</translation>
    </message>
    <message>
        <source>likewise those with wider lines</source>
        <translation>de même ceux dont les raies sont plus larges</translation>
    </message>
    <message>
        <source>write only the maps of these names</source>
        <translation>n&apos;écrire que les cartes de ces noms</translation>
    </message>
    <message>
        <source>save a figure: the recipe&apos;s, or one of the first maps</source>
        <translation>enregistrer une figure : celle de la recette, ou une des premières cartes</translation>
    </message>
    <message>
        <source>its maps, such as &apos;tNAA,tCho ratio&apos;</source>
        <translation>ses cartes, par exemple &apos;tNAA,tCho ratio&apos;</translation>
    </message>
    <message>
        <source>its slices, counted from 1</source>
        <translation>ses coupes, comptées à partir de 1</translation>
    </message>
    <message>
        <source>the voxels whose spectra it shows, numbered as for --spectrum</source>
        <translation>les voxels dont elle montre les spectres, numérotés comme pour --spectrum</translation>
    </message>
    <message>
        <source>its width; 170 by default</source>
        <translation>sa largeur ; 170 par défaut</translation>
    </message>
    <message>
        <source>the colour limits of a map such as &apos;Pi ph&apos;, or of a quantity; may be repeated</source>
        <translation>les limites de couleur d&apos;une carte comme &apos;Pi ph&apos;, ou d&apos;une grandeur ; répétable</translation>
    </message>
    <message>
        <source>Write --scale like &apos;tNAA ratio=0:2&apos;, with the lower limit first.</source>
        <translation>Écrivez --scale comme &apos;tNAA ratio=0:2&apos;, la limite inférieure d&apos;abord.</translation>
    </message>
    <message>
        <source>The command line draws figures as SVG. Name the file .svg, or export PDF and PNG from the workbench.</source>
        <translation>La ligne de commande dessine les figures en SVG. Nommez le fichier .svg, ou exportez le PDF et le PNG depuis la fenêtre.</translation>
    </message>
    <message>
        <source>The maps do not fit side by side. Widen the figure, or swap its rows and columns.</source>
        <translation>Les cartes ne tiennent pas côte à côte. Élargissez la figure, ou échangez ses lignes et ses colonnes.</translation>
    </message>
    <message>
        <source>The figure has slice {0}, but the grid has {1}.</source>
        <translation>La figure a la coupe {0}, mais la grille en a {1}.</translation>
    </message>
    <message>
        <source>A figure is 30 to 600 mm wide, and its font has 4 to 36 points.</source>
        <translation>Une figure fait de 30 à 600 mm de large, et sa police de 4 à 36 points.</translation>
    </message>
    <message>
        <source>A figure has 1 to {0} maps, and at most {1} spectra.</source>
        <translation>Une figure a de 1 à {0} cartes, et au plus {1} spectres.</translation>
    </message>
    <message>
        <source>The figure has voxel {0}, but the grid has {1}.</source>
        <translation>La figure a le voxel {0}, mais la grille en a {1}.</translation>
    </message>
    <message>
        <source>{0} and {1} cannot share a scale. Fit the scans alike.</source>
        <translation>{0} et {1} ne peuvent partager une échelle. Ajustez les acquisitions de la même façon.</translation>
    </message>
    <message>
        <source>{0} of the {1} voxels show no clear spectrum, and are left out.</source>
        <translation>{0} des {1} voxels ne montrent pas de spectre net, et sont écartés.</translation>
    </message>
    <message>
        <source>To fit them all the same, give a mask.</source>
        <translation>Pour les ajuster quand même, donnez un masque.</translation>
    </message>
    <message>
        <source>There is no map {0}. Write a name, with a quantity such as amplitude after it if you like: {1}.</source>
        <translation>Il n&apos;y a pas de carte {0}. Écrivez un nom, suivi si vous voulez d&apos;une grandeur comme amplitude : {1}.</translation>
    </message>
    <message>
        <source>Status of the fits</source>
        <translation>État des ajustements</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>ET</translation>
    </message>
    <message>
        <source>No fit</source>
        <translation>Sans ajustement</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajusté</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Douteux</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À la main</translation>
    </message>
    <message>
        <source>This step needs a grid in image space. Take it out, or reconstruct the data first.</source>
        <translation>Cette étape demande une grille dans l&apos;espace image. Retirez-la, ou reconstruisez d&apos;abord les données.</translation>
    </message>
    <message>
        <source>A grid can be zero-filled 1- to {0}-fold.</source>
        <translation>Une grille peut être complétée par des zéros de 1 à {0} fois.</translation>
    </message>
    <message>
        <source>This step takes grids of at most {0} voxels along a side.</source>
        <translation>Cette étape prend des grilles d&apos;au plus {0} voxels par côté.</translation>
    </message>
    <message>
        <source>The water reference has another grid than the data, so it cannot follow this step.</source>
        <translation>La référence d&apos;eau a une autre grille que les données, et ne peut donc suivre cette étape.</translation>
    </message>
    <message>
        <source>B0 correction needs a water reference with one spectrum in each voxel of the same grid.</source>
        <translation>La correction de B0 demande une référence d&apos;eau avec un spectre dans chaque voxel de la même grille.</translation>
    </message>
    <message>
        <source>Lipid suppression needs 1H spectra, and a strength above 0.</source>
        <translation>La suppression des lipides demande des spectres 1H et une force supérieure à 0.</translation>
    </message>
    <message>
        <source>No voxel is mostly lipid, so none was suppressed.</source>
        <translation>Aucun voxel n&apos;est surtout lipidique ; rien n&apos;a donc été supprimé.</translation>
    </message>
    <message>
        <source>The spectra of {0} lipid voxels were suppressed, which takes about {1:.0f} % of NAA. The SDs do not include that.</source>
        <translation>Les spectres de {0} voxels lipidiques ont été supprimés, ce qui retire environ {1:.0f} % du NAA. Les écarts-types n&apos;en tiennent pas compte.</translation>
    </message>
    <message>
        <source>Lower the strength, or compare only maps that lose as much.</source>
        <translation>Baissez la force, ou ne comparez que des cartes qui perdent autant.</translation>
    </message>
    <message>
        <source>Zero-fill the grid {0}-fold</source>
        <translation>Compléter la grille par des zéros, {0} fois</translation>
    </message>
    <message>
        <source>Filter the grid (Hamming)</source>
        <translation>Filtrer la grille (Hamming)</translation>
    </message>
    <message>
        <source>Filter the grid (Gaussian, {0:g} voxels)</source>
        <translation>Filtrer la grille (gaussienne, {0:g} voxels)</translation>
    </message>
    <message>
        <source>Shift the grid by {0:g}, {1:g}, {2:g} voxels</source>
        <translation>Décaler la grille de {0:g}, {1:g}, {2:g} voxels</translation>
    </message>
    <message>
        <source>Suppress lipid (L2, strength {0:g})</source>
        <translation>Supprimer les lipides (L2, force {0:g})</translation>
    </message>
    <message>
        <source>Zero-fill the grid</source>
        <translation>Compléter la grille par des zéros</translation>
    </message>
    <message>
        <source>Filter the grid</source>
        <translation>Filtrer la grille</translation>
    </message>
    <message>
        <source>Shift the grid</source>
        <translation>Décaler la grille</translation>
    </message>
    <message>
        <source>Correct B0 from the water</source>
        <translation>Corriger B0 d&apos;après l&apos;eau</translation>
    </message>
    <message>
        <source>Suppress lipid (L2)</source>
        <translation>Supprimer les lipides (L2)</translation>
    </message>
    <message>
        <source>Voxels count if they meet these limits: {0}.</source>
        <translation>Les voxels comptent s&apos;ils respectent ces limites : {0}.</translation>
    </message>
    <message>
        <source>edited: the compound, such as Lac, EtOH or 2HG</source>
        <translation>édité : le composé, comme Lac, EtOH ou 2HG</translation>
    </message>
    <message>
        <source>edited: the places of the pulses</source>
        <translation>édité : les positions des impulsions</translation>
    </message>
    <message>
        <source>edited: GABA in white matter over that in grey; 0.5 by default</source>
        <translation>édité : GABA de la substance blanche sur celui de la grise ; 0.5 par défaut</translation>
    </message>
    <message>
        <source>edited: the alpha correction refers to tissue with this much grey matter; 1 by default</source>
        <translation>édité : la correction alpha se rapporte à un tissu ayant cette part de substance grise ; 1 par défaut</translation>
    </message>
    <message>
        <source>--edit-ppm takes the place of ON, and then perhaps that of OFF.</source>
        <translation>--edit-ppm attend la position de ON, puis éventuellement celle de OFF.</translation>
    </message>
    <message>
        <source>the scanner&apos;s own pulses: an FSL-MRS description, a Pulseq file, or a saved sequence</source>
        <translation>les impulsions du scanner : une description FSL-MRS, un fichier Pulseq ou une séquence enregistrée</translation>
    </message>
    <message>
        <source>multiplies the amplitude of its pulses</source>
        <translation>multiplie l&apos;amplitude de ses impulsions</translation>
    </message>
    <message>
        <source>{0}, or a pulse&apos;s file</source>
        <translation>{0}, ou le fichier d&apos;une impulsion</translation>
    </message>
    <message>
        <source>of the editing pulses: gaussian, sinc, or a pulse&apos;s file</source>
        <translation>des impulsions d&apos;édition : gaussian, sinc ou le fichier d&apos;une impulsion</translation>
    </message>
    <message>
        <source>1H or 31P</source>
        <translation>1H ou 31P</translation>
    </message>
    <message>
        <source>also save the sequence, for --sequence-file</source>
        <translation>enregistrer aussi la séquence, pour --sequence-file</translation>
    </message>
    <message>
        <source>The alpha correction takes white matter to hold {0:g} times the GABA of grey, and refers to tissue that is {1:.0f} % grey.</source>
        <translation>La correction alpha attribue à la substance blanche {0:g} fois le GABA de la grise, et se rapporte à un tissu gris à {1:.0f} %.</translation>
    </message>
    <message>
        <source>The scanner&apos;s pulses are unknown. They are fitted, starting from typical ones, and the SDs include what stays open.</source>
        <translation>Les impulsions du scanner sont inconnues. Elles sont ajustées à partir d&apos;impulsions typiques, et les écarts-types incluent ce qui reste ouvert.</translation>
    </message>
    <message>
        <source>For smaller SDs, attach the scanner&apos;s sequence (--sequence-file).</source>
        <translation>Pour des écarts-types plus petits, joignez la séquence du scanner (--sequence-file).</translation>
    </message>
    <message>
        <source>Alpha must be positive, and the share of grey matter from 0 to 1.</source>
        <translation>Alpha doit être positif, et la part de substance grise entre 0 et 1.</translation>
    </message>
    <message>
        <source>Neither the spectra nor the header tell where the editing pulses lie. Choose the protocol or the target, or give their places (fit --protocol, --target, --edit-ppm).</source>
        <translation>Ni les spectres ni l&apos;en-tête n&apos;indiquent où sont les impulsions d&apos;édition. Choisissez le protocole ou la cible, ou donnez leurs positions (fit --protocol, --target, --edit-ppm).</translation>
    </message>
    <message>
        <source>Pulses at {0} ppm edit none of the usual compounds. Name the target (fit --target).</source>
        <translation>Des impulsions à {0} ppm n&apos;éditent aucun des composés habituels. Nommez la cible (fit --target).</translation>
    </message>
    <message>
        <source>Only two sub-spectra can be swapped, or be given the places of their pulses.</source>
        <translation>Seuls deux sous-spectres peuvent être échangés, ou recevoir les positions de leurs impulsions.</translation>
    </message>
    <message>
        <source>The header has the sub-spectra in another order than NAA and water show, so the spectra decide.</source>
        <translation>L&apos;en-tête donne aux sous-spectres un autre ordre que le NAA et l&apos;eau ; les spectres décident.</translation>
    </message>
    <message>
        <source>The sub-spectra are taken as edited at {0} ppm, in that order.</source>
        <translation>Les sous-spectres sont tenus pour édités à {0} ppm, dans cet ordre.</translation>
    </message>
    <message>
        <source>The data fit best if the sub-spectra were edited at {0} ppm, in that order.</source>
        <translation>Les données s&apos;ajustent le mieux si les sous-spectres ont été édités à {0} ppm, dans cet ordre.</translation>
    </message>
    <message>
        <source>Editing pulses erased the water in half of the reference, so only the other half is used.</source>
        <translation>Les impulsions d&apos;édition ont effacé l&apos;eau dans la moitié de la référence ; seule l&apos;autre moitié est utilisée.</translation>
    </message>
    <message>
        <source>A sequence has 1 to {0} pulses, and this one has {1}.</source>
        <translation>Une séquence a de 1 à {0} impulsions, et celle-ci en a {1}.</translation>
    </message>
    <message>
        <source>Pulse {0} needs up to {1} steps, each with an amplitude and a phase, a duration of at most 1 s, and a wait of at most 10 s. Check its numbers and their units.</source>
        <translation>L&apos;impulsion {0} demande au plus {1} pas, chacun avec une amplitude et une phase, une durée d&apos;au plus 1 s et une attente d&apos;au plus 10 s. Vérifiez ses nombres et leurs unités.</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>Excitation</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Stockage</translation>
    </message>
    <message>
        <source>Refocusing</source>
        <translation>Refocalisation</translation>
    </message>
    <message>
        <source>The pulses of {0} do not fit into TE {1:.4g} ms. Correct TE, or choose another sequence.</source>
        <translation>Les impulsions de {0} ne tiennent pas dans TE {1:.4g} ms. Corrigez TE, ou choisissez une autre séquence.</translation>
    </message>
    <message>
        <source>The scale of B1 must be from 0.1 to 3.</source>
        <translation>Le facteur de B1 doit être entre 0,1 et 3.</translation>
    </message>
    <message>
        <source>Alpha-corrected</source>
        <translation>Corrigé par alpha</translation>
    </message>
    <message>
        <source>These pulses leave almost no echo. Check their power, the rephasing of their slices, the positions and the coherence orders. Adiabatic refocusing works only in pairs, as in semi-LASER.</source>
        <translation>Ces impulsions ne laissent presque pas d&apos;écho. Vérifiez leur puissance, le rephasage de leurs coupes, les positions et les ordres de cohérence. La refocalisation adiabatique ne marche que par paires, comme en semi-LASER.</translation>
    </message>
    <message>
        <source>Its {0} are &apos;{1}&apos;, which is no unit that FSL-MRS knows.</source>
        <translation>Ses {0} sont &apos;{1}&apos;, unité que FSL-MRS ne connaît pas.</translation>
    </message>
    <message>
        <source>Pulse {0} has gradients on several axes, which cannot be simulated. Turn its slice onto one.</source>
        <translation>L&apos;impulsion {0} a des gradients sur plusieurs axes, ce qui ne peut être simulé. Ramenez sa coupe sur un seul.</translation>
    </message>
    <message>
        <source>It describes no sequence. Choose an FSL-MRS description, a basis entry that FSL-MRS simulated, or a Pulseq file.</source>
        <translation>Il ne décrit aucune séquence. Choisissez une description FSL-MRS, une entrée de base simulée par FSL-MRS ou un fichier Pulseq.</translation>
    </message>
    <message>
        <source>It needs a positive B0, and a nucleus such as 1H or 31P.</source>
        <translation>Il lui faut un B0 positif, et un noyau comme 1H ou 31P.</translation>
    </message>
    <message>
        <source>Its delays, rephaseAreas and CoherenceFilter each need one entry for each of its {0} pulses.</source>
        <translation>Ses delays, rephaseAreas et CoherenceFilter demandent chacun une entrée pour chacune de ses {0} impulsions.</translation>
    </message>
    <message>
        <source>Its third column should hold each sample&apos;s duration, as a whole number of steps.</source>
        <translation>Sa troisième colonne doit donner la durée de chaque échantillon, en nombre entier de pas.</translation>
    </message>
    <message>
        <source>A value in line {0}</source>
        <translation>Une valeur à la ligne {0}</translation>
    </message>
    <message>
        <source>It is of Pulseq {0:g}.{1:g}. Write it as version 1.4 or 1.5.</source>
        <translation>Il est de Pulseq {0:g}.{1:g}. Écrivez-le en version 1.4 ou 1.5.</translation>
    </message>
    <message>
        <source>It lacks {0}. Write it again.</source>
        <translation>Il lui manque {0}. Réécrivez-le.</translation>
    </message>
    <message>
        <source>Entry {0:g} of {1} is missing or too short. Write the file again.</source>
        <translation>L&apos;entrée {0:g} de {1} manque ou est trop courte. Réécrivez le fichier.</translation>
    </message>
    <message>
        <source>Shape {0:g} does not have the samples that it announces, or has over a million.</source>
        <translation>La forme {0:g} n&apos;a pas les échantillons annoncés, ou en a plus d&apos;un million.</translation>
    </message>
    <message>
        <source>Shape {0:g} does not hold the times of its event. Write the file again.</source>
        <translation>La forme {0:g} ne contient pas les temps de son événement. Réécrivez le fichier.</translation>
    </message>
    <message>
        <source>It uses the extension {0}, which cannot be simulated. Write it without.</source>
        <translation>Il utilise l&apos;extension {0}, qui ne peut être simulée. Écrivez-le sans elle.</translation>
    </message>
    <message>
        <source>It has no readout after a pulse, so there is nothing to simulate.</source>
        <translation>Il n&apos;a pas de lecture après une impulsion ; il n&apos;y a donc rien à simuler.</translation>
    </message>
    <message>
        <source>Its gradients rephase no signal at the first readout. Give one shot of the sequence, without phase encoding.</source>
        <translation>Ses gradients ne rephasent aucun signal à la première lecture. Donnez un seul tir de la séquence, sans codage de phase.</translation>
    </message>
    <message>
        <source>Its crushers leave more than one coherence pathway, and phase cycles are not simulated. Describe it as FSL-MRS does, with coherence filters.</source>
        <translation>Ses gradients de déphasage laissent plus d&apos;un chemin de cohérence, et les cycles de phase ne sont pas simulés. Décrivez-la comme FSL-MRS, avec des filtres de cohérence.</translation>
    </message>
    <message>
        <source>It reads out under a gradient, as in imaging. Give one shot of the sequence, without spatial encoding.</source>
        <translation>Elle lit sous un gradient, comme en imagerie. Donnez un seul tir de la séquence, sans codage spatial.</translation>
    </message>
    <message>
        <source>Its crushers leave the coherence orders {0}.</source>
        <translation>Ses gradients de déphasage laissent les ordres de cohérence {0}.</translation>
    </message>
    <message>
        <source>Pulses before the excitation are left out, as those that suppress water: {0}.</source>
        <translation>Les impulsions avant l&apos;excitation sont omises, comme celles qui suppriment l&apos;eau : {0}.</translation>
    </message>
    <message>
        <source>Later readouts are taken as repeats of the first: {0}.</source>
        <translation>Les lectures suivantes sont tenues pour des répétitions de la première : {0}.</translation>
    </message>
    <message>
        <source>Its times can be changed at the scanner; those in the file are used.</source>
        <translation>Ses temps peuvent être modifiés au scanner ; ceux du fichier sont utilisés.</translation>
    </message>
    <message>
        <source>The first sample is taken {0:+.3g} ms from the top of the signal.</source>
        <translation>Le premier échantillon est pris à {0:+.3g} ms du sommet du signal.</translation>
    </message>
    <message>
        <source>The sequence {0} has no editing pulses. Choose the one with which the scan was made.</source>
        <translation>La séquence {0} n&apos;a pas d&apos;impulsions d&apos;édition. Choisissez celle de l&apos;acquisition.</translation>
    </message>
    <message>
        <source>The sequence {0} is for {1} at {2:.4g} MHz, and not for {3} at {4:.4g} MHz. Choose the one with which the scan was made.</source>
        <translation>La séquence {0} est pour {1} à {2:.4g} MHz, et non pour {3} à {4:.4g} MHz. Choisissez celle de l&apos;acquisition.</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversé</translation>
    </message>
    <message>
        <source>Refocused</source>
        <translation>Refocalisé</translation>
    </message>
    <message>
        <source>Excited</source>
        <translation>Excité</translation>
    </message>
    <message>
        <source>Pulse {0}. {1}, {2:.0f}° at {3:.2f} ms.</source>
        <translation>Impulsion {0}. {1}, {2:.0f}° à {3:.2f} ms.</translation>
    </message>
    <message>
        <source>Bandwidth {0:.0f} Hz, peak B1 {1:.0f} Hz.</source>
        <translation>Bande passante {0:.0f} Hz, B1 de crête {1:.0f} Hz.</translation>
    </message>
    <message>
        <source>Slice {0:.1f} mm, displaced by {1:.1f} % per ppm.</source>
        <translation>Coupe de {0:.1f} mm, déplacée de {1:.1f} % par ppm.</translation>
    </message>
    <message>
        <source>These pulses</source>
        <translation>Ces impulsions</translation>
    </message>
    <message>
        <source>Only 1H and 31P basis sets can be simulated. Supply a basis, or fit peaks.</source>
        <translation>Seules les bases 1H et 31P peuvent être simulées. Fournissez une base, ou ajustez des pics.</translation>
    </message>
    <message>
        <source>--probe needs a voxel of the grid as X,Y or X,Y,Z, counted from 1.</source>
        <translation>--probe demande un voxel de la grille sous la forme X,Y ou X,Y,Z, à partir de 1.</translation>
    </message>
    <message>
        <source>the image-space spectra; for maps, a sweep or a probe, a folder</source>
        <translation>les spectres dans l&apos;espace image ; pour des cartes, un balayage ou une sonde, un dossier</translation>
    </message>
    <message>
        <source>do not refit the spots in which the data disagree with the image</source>
        <translation>ne pas réajuster les zones où les données contredisent l&apos;image</translation>
    </message>
    <message>
        <source>reconstruct as release 0.4.0 did</source>
        <translation>reconstruire comme la version 0.4.0</translation>
    </message>
    <message>
        <source>try these values, and write an image of the metabolites for each</source>
        <translation>essayer ces valeurs et écrire pour chacune une image des métabolites</translation>
    </message>
    <message>
        <source>likewise for the rank</source>
        <translation>de même pour le rang</translation>
    </message>
    <message>
        <source>plant a lesion at this voxel, and report how much of it comes back</source>
        <translation>placer une lésion dans ce voxel et indiquer la part qui en est retrouvée</translation>
    </message>
    <message>
        <source>its size: 1, 2 (the default) or 4</source>
        <translation>sa taille : 1, 2 (par défaut) ou 4</translation>
    </message>
    <message>
        <source>more than one make a volume</source>
        <translation>plusieurs forment un volume</translation>
    </message>
    <message>
        <source>add smooth gradients, and let B0 vary within each voxel</source>
        <translation>ajouter des gradients doux et faire varier B0 dans chaque voxel</translation>
    </message>
    <message>
        <source>.nii.gz, .nii, .txt (jMRUI), .RAW, .H2O, .csv, or .cfl (BART) for k-space</source>
        <translation>.nii.gz, .nii, .txt (jMRUI), .RAW, .H2O, .csv ou .cfl (BART) pour l&apos;espace k</translation>
    </message>
    <message>
        <source>K-space has gaps along z, which a reconstruction slice by slice cannot fill. Turn that off.</source>
        <translation>L&apos;espace k a des lacunes selon z, qu&apos;une reconstruction coupe par coupe ne peut combler. Désactivez-la.</translation>
    </message>
    <message>
        <source>its axes are turned against those of the data. Choose the scan that belongs to them.</source>
        <translation>ses axes sont tournés par rapport à ceux des données. Choisissez l&apos;acquisition correspondante.</translation>
    </message>
    <message>
        <source>it lies elsewhere than the data. Choose the scan that belongs to them.</source>
        <translation>sa position diffère de celle des données. Choisissez l&apos;acquisition correspondante.</translation>
    </message>
    <message>
        <source>Restored spots</source>
        <translation>Zones restaurées</translation>
    </message>
    <message>
        <source>In {0} voxels the data disagree with the image by more than noise would (a score above {1:.1f}).</source>
        <translation>Dans {0} voxels, les données s&apos;écartent de l&apos;image plus que ne le ferait le bruit (score supérieur à {1:.1f}).</translation>
    </message>
    <message>
        <source>The map of disagreement shows where contrast was lost.</source>
        <translation>La carte des écarts montre où du contraste a été perdu.</translation>
    </message>
    <message>
        <source>The water scan&apos;s voxels are {0:.2g} times as long as the data&apos;s, so concentrations are less sure near edges.</source>
        <translation>Les voxels de l&apos;acquisition d&apos;eau sont {0:.2g} fois plus longs que ceux des données ; les concentrations sont donc moins sûres près des bords.</translation>
    </message>
    <message>
        <source>Disagreement (score)</source>
        <translation>Écart (score)</translation>
    </message>
    <message>
        <source>The solver converged: the image changed by under {0:g} % per iteration.</source>
        <translation>Le solveur a convergé : l&apos;image changeait de moins de {0:g} % par itération.</translation>
    </message>
    <message>
        <source>Data term (noise is 1)</source>
        <translation>Terme des données (le bruit vaut 1)</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Change of the image</source>
        <translation>Variation de l&apos;image</translation>
    </message>
    <message>
        <source>Converged below</source>
        <translation>Convergé en dessous</translation>
    </message>
    <message>
        <source>Residual spectrum</source>
        <translation>Spectre résiduel</translation>
    </message>
    <message>
        <source>RMS over voxels / its median</source>
        <translation>RMS sur les voxels / sa médiane</translation>
    </message>
    <message>
        <source>A sweep needs a low-rank model.</source>
        <translation>Un balayage demande un modèle de rang faible.</translation>
    </message>
    <message>
        <source>Rank {0}</source>
        <translation>Rang {0}</translation>
    </message>
    <message>
        <source>A lesion has 1, 2 or 4 voxels.</source>
        <translation>Une lésion compte 1, 2 ou 4 voxels.</translation>
    </message>
    <message>
        <source>The lesion does not fit into the grid there. Choose a voxel in the tissue.</source>
        <translation>La lésion ne tient pas dans la grille à cet endroit. Choisissez un voxel dans le tissu.</translation>
    </message>
    <message>
        <source>That voxel has no peak for a lesion to lack. Choose a voxel in the tissue.</source>
        <translation>Ce voxel n&apos;a aucun pic qui puisse manquer à une lésion. Choisissez un voxel dans le tissu.</translation>
    </message>
    <message>
        <source>A .cfl file is written for the k-space of one slice or volume only. Write NIfTI-MRS.</source>
        <translation>Un fichier .cfl n&apos;est écrit que pour l&apos;espace k d&apos;une coupe ou d&apos;un volume. Écrivez du NIfTI-MRS.</translation>
    </message>
    <message>
        <source>ISMRMRD files need the library {0}. Install it.</source>
        <translation>Les fichiers ISMRMRD demandent la bibliothèque {0}. Installez-la.</translation>
    </message>
    <message>
        <source>It is damaged, or an HDF5 file with no ISMRMRD group named dataset. Convert it again.</source>
        <translation>Il est endommagé, ou c&apos;est un fichier HDF5 sans groupe ISMRMRD nommé dataset. Convertissez-le de nouveau.</translation>
    </message>
    <message>
        <source>Its readout {0} is damaged. Convert it again.</source>
        <translation>Sa lecture {0} est endommagée. Convertissez-le de nouveau.</translation>
    </message>
    <message>
        <source>It is phase encoded in fewer than two directions, so it is no spectroscopic image. Check its encoding limits.</source>
        <translation>Il est codé en phase dans moins de deux directions ; ce n&apos;est donc pas une image spectroscopique. Vérifiez ses limites de codage.</translation>
    </message>
    <message>
        <source>Its trajectory is &quot;{0}&quot;, and only Cartesian ones are read. Put it on a grid first.</source>
        <translation>Sa trajectoire est &quot;{0}&quot;, et seules les cartésiennes sont lues. Placez-la d&apos;abord sur une grille.</translation>
    </message>
    <message>
        <source>Its readouts differ in more than their place in k-space and their average, or lie beyond the encoding limits. Convert one scan at a time.</source>
        <translation>Ses lectures diffèrent par autre chose que leur place dans l&apos;espace k et leur moyenne, ou dépassent les limites de codage. Convertissez une acquisition à la fois.</translation>
    </message>
    <message>
        <source>It holds no readouts. Convert it again.</source>
        <translation>Il ne contient aucune lecture. Convertissez-le de nouveau.</translation>
    </message>
    <message>
        <source>ISMRMRD has no rule for spectroscopic imaging. The counters {0}, {1} and {2} are taken as x, y and z; check the image&apos;s sides and the spectrum&apos;s direction.</source>
        <translation>ISMRMRD n&apos;a pas de règle pour l&apos;imagerie spectroscopique. Les compteurs {0}, {1} et {2} sont pris pour x, y et z ; vérifiez les côtés de l&apos;image et le sens du spectre.</translation>
    </message>
    <message>
        <source>Restored voxels</source>
        <translation>Voxels restaurés</translation>
    </message>
    <message>
        <source>Disagreeing voxels</source>
        <translation>Voxels en désaccord</translation>
    </message>
    <message>
        <source>Contrast kept</source>
        <translation>Contraste conservé</translation>
    </message>
    <message>
        <source>The solver did not converge: the image was still changing by {0:.2f} % per iteration.</source>
        <translation>Le solveur n&apos;a pas convergé : l&apos;image changeait encore de {0:.2f} % par itération.</translation>
    </message>
    <message>
        <source>{0} has no position. Export it with its geometry.</source>
        <translation>{0} n&apos;a pas de position. Exportez-le avec sa géométrie.</translation>
    </message>
    <message>
        <source>{0} shows the whole head. Cut out the brain first, or install FSL&apos;s bet or mri_synthstrip.</source>
        <translation>{0} montre toute la tête. Extrayez d&apos;abord le cerveau, ou installez bet de FSL ou mri_synthstrip.</translation>
    </message>
    <message>
        <source>No segmenter is installed. Put FSL or ANTs on the PATH, or segment the image with SPM or FreeSurfer.</source>
        <translation>Aucun segmenteur n&apos;est installé. Mettez FSL ou ANTs dans le PATH, ou segmentez l&apos;image avec SPM ou FreeSurfer.</translation>
    </message>
    <message>
        <source>ANTs cannot take a path with a comma, a percent sign or square brackets. Move {0}.</source>
        <translation>ANTs n&apos;accepte pas de chemin avec une virgule, un pour cent ou des crochets. Déplacez {0}.</translation>
    </message>
    <message>
        <source>{0} is in the way. Move or delete it.</source>
        <translation>{0} gêne. Déplacez-le ou supprimez-le.</translation>
    </message>
    <message>
        <source>{0} failed on {1} ({2}). Run it by hand to see why.</source>
        <translation>{0} a échoué sur {1} ({2}). Lancez-le à la main pour voir pourquoi.</translation>
    </message>
    <message>
        <source>{0} wrote no maps of the tissues. Run it by hand to see why.</source>
        <translation>{0} n&apos;a écrit aucune carte des tissus. Lancez-le à la main pour voir pourquoi.</translation>
    </message>
    <message>
        <source>--{0} takes three numbers.</source>
        <translation>--{0} prend trois nombres.</translation>
    </message>
    <message>
        <source>give mM, by the reference peak of a 31P preset</source>
        <translation>donner des mM, d&apos;après le pic de référence d&apos;un préréglage 31P</translation>
    </message>
    <message>
        <source>the peak whose concentration is known</source>
        <translation>le pic dont la concentration est connue</translation>
    </message>
    <message>
        <source>that concentration</source>
        <translation>cette concentration</translation>
    </message>
    <message>
        <source>the flip angle, in place of the header&apos;s</source>
        <translation>l&apos;angle de bascule, à la place de celui de l&apos;en-tête</translation>
    </message>
    <message>
        <source>T1s, with the columns name and t1_ms</source>
        <translation>les T1, avec les colonnes name et t1_ms</translation>
    </message>
    <message>
        <source>the scan is fully relaxed, so saturation is not corrected for</source>
        <translation>l&apos;acquisition est entièrement relaxée, la saturation n&apos;est donc pas corrigée</translation>
    </message>
    <message>
        <source>the pK of phosphate, and the limits of its shift</source>
        <translation>le pK du phosphate, et les limites de son déplacement</translation>
    </message>
    <message>
        <source>MgATP&apos;s Kd in mM, and the limits of the gap between alpha- and beta-ATP</source>
        <translation>le Kd de MgATP en mM, et les limites de l&apos;écart entre alpha- et bêta-ATP</translation>
    </message>
    <message>
        <source>save the prior knowledge: whole as .json, or as a sheet</source>
        <translation>enregistrer les a priori : en entier en .json, ou en feuille</translation>
    </message>
    <message>
        <source>No segmentation of {0} was found. Name one (--segmentation), or have one made (--segment).</source>
        <translation>Aucune segmentation de {0} n&apos;a été trouvée. Indiquez-en une (--segmentation), ou faites-en créer une (--segment).</translation>
    </message>
    <message>
        <source>The tissues are from {0}: {1}</source>
        <translation>Les tissus viennent de {0} : {1}</translation>
    </message>
    <message>
        <source>take the tissue fractions from a segmentation that lies beside this image, or in its BIDS derivatives</source>
        <translation>prendre les fractions de tissu d&apos;une segmentation à côté de cette image, ou dans ses dérivés BIDS</translation>
    </message>
    <message>
        <source>if there is none, run FAST or ANTs</source>
        <translation>s&apos;il n&apos;y en a pas, lancer FAST ou ANTs</translation>
    </message>
    <message>
        <source>also write OUT.control, under which LCModel counts each MM once</source>
        <translation>écrire aussi OUT.control, avec lequel LCModel compte chaque MM une fois</translation>
    </message>
    <message>
        <source>--{0} takes T1 and T2, as in 1380,30.</source>
        <translation>--{0} prend T1 et T2, comme dans 1380,30.</translation>
    </message>
    <message>
        <source>kg of water in a kg of muscle</source>
        <translation>kg d&apos;eau dans un kg de muscle</translation>
    </message>
    <message>
        <source>total creatine in the muscle</source>
        <translation>créatine totale dans le muscle</translation>
    </message>
    <message>
        <source>of a triglyceride, in the line at 1.3 ppm</source>
        <translation>d&apos;un triglycéride, dans la raie à 1,3 ppm</translation>
    </message>
    <message>
        <source>in place of the times at 3 T</source>
        <translation>à la place des temps à 3 T</translation>
    </message>
    <message>
        <source>Measure IMCL and EMCL.</source>
        <translation>Mesurer IMCL et EMCL.</translation>
    </message>
    <message>
        <source>prior knowledge in the layout of pyAMARES, or saved whole as .json</source>
        <translation>a priori au format de pyAMARES, ou enregistrés en entier en .json</translation>
    </message>
    <message>
        <source>{0} holds no study. Run one in the Study workspace, or name a batch&apos;s folder.</source>
        <translation>{0} ne contient pas d&apos;étude. Lancez-en une dans l&apos;espace Étude, ou indiquez le dossier d&apos;un lot.</translation>
    </message>
    <message>
        <source>the groups that are compared: group by default, or none</source>
        <translation>les groupes comparés : group par défaut, ou none</translation>
    </message>
    <message>
        <source>columns to adjust for</source>
        <translation>colonnes d&apos;ajustement</translation>
    </message>
    <message>
        <source>compare each subject&apos;s change between these sessions</source>
        <translation>comparer le changement de chaque sujet entre ces séances</translation>
    </message>
    <message>
        <source>what pairs the sessions: subject by default</source>
        <translation>ce qui apparie les séances : subject par défaut</translation>
    </message>
    <message>
        <source>concentration, ratio or any other</source>
        <translation>concentration, ratio ou une autre</translation>
    </message>
    <message>
        <source>write the study&apos;s report with this comparison</source>
        <translation>écrire le rapport de l&apos;étude avec cette comparaison</translation>
    </message>
    <message>
        <source>Compare the groups or sessions of a study.</source>
        <translation>Comparer les groupes ou les séances d&apos;une étude.</translation>
    </message>
    <message>
        <source>{0} is no longer in the project.</source>
        <translation>{0} n&apos;est plus dans le projet.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Excluded by hand: {0}</source>
        <translation>Exclu à la main : {0}</translation>
    </message>
    <message>
        <source>Lipids: filter diagonalisation of Lorentzian lines (simulated)</source>
        <translation>Lipides : diagonalisation par filtre de raies lorentziennes (simulé)</translation>
    </message>
    <message>
        <source>It is no FreeSurfer volume with a position.</source>
        <translation>Ce n&apos;est pas un volume FreeSurfer avec une position.</translation>
    </message>
    <message>
        <source>Rename it.</source>
        <translation>Renommez-le.</translation>
    </message>
    <message>
        <source>{0} is a file of your own. Choose another name.</source>
        <translation>{0} est un de vos fichiers. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>{0} does not hold the labels of FreeSurfer&apos;s aseg.</source>
        <translation>{0} ne contient pas les étiquettes de l&apos;aseg de FreeSurfer.</translation>
    </message>
    <message>
        <source>Soleus, 3 T (simulated)</source>
        <translation>Soléaire, 3 T (simulé)</translation>
    </message>
    <message>
        <source>Lipids: IMCL and EMCL in the soleus (simulated)</source>
        <translation>Lipides : IMCL et EMCL dans le soléaire (simulé)</translation>
    </message>
    <message>
        <source>TE is unknown, so there are no amounts in mmol/kg.</source>
        <translation>TE est inconnu, il n&apos;y a donc pas de quantités en mmol/kg.</translation>
    </message>
    <message>
        <source>Give it (--te-ms).</source>
        <translation>Indiquez-le (--te-ms).</translation>
    </message>
    <message>
        <source>Amounts are of triglyceride with {0:g} protons at 1.3 ppm, per kg of muscle that holds {1:g} kg of water and {2:g} mmol of creatine. T1 and T2 in ms: lipid {3:g} and {4:g}, water {5:g} and {6:g}, creatine {7:g} and {8:g}.</source>
        <translation>Les quantités sont de triglycéride à {0:g} protons à 1,3 ppm, par kg de muscle contenant {1:g} kg d&apos;eau et {2:g} mmol de créatine. T1 et T2 en ms : lipide {3:g} et {4:g}, eau {5:g} et {6:g}, créatine {7:g} et {8:g}.</translation>
    </message>
    <message>
        <source>TR is not given, so full recovery is assumed.</source>
        <translation>TR n&apos;est pas donné, une repousse complète est donc supposée.</translation>
    </message>
    <message>
        <source>The relaxation times are those at 3 T, so the amounts in mmol/kg are off.</source>
        <translation>Les temps de relaxation sont ceux à 3 T, les quantités en mmol/kg sont donc faussées.</translation>
    </message>
    <message>
        <source>Enter the times for your field.</source>
        <translation>Saisissez les temps pour votre champ.</translation>
    </message>
    <message>
        <source>Muscle lipids need a 1H spectrum.</source>
        <translation>Les lipides musculaires demandent un spectre 1H.</translation>
    </message>
    <message>
        <source>The times and contents must be positive, the water at most 1, and the angle from 0 to 90°.</source>
        <translation>Les temps et les teneurs doivent être positifs, l&apos;eau au plus 1, et l&apos;angle de 0 à 90°.</translation>
    </message>
    <message>
        <source>EMCL is spread over the angles of its fibres to the field. All lines are Voigt lines.</source>
        <translation>EMCL est réparti selon les angles de ses fibres au champ. Toutes les raies sont des raies de Voigt.</translation>
    </message>
    <message>
        <source>IMCL cannot be told from EMCL here.</source>
        <translation>IMCL ne se distingue pas d&apos;EMCL ici.</translation>
    </message>
    <message>
        <source>One line each does not suit these lipids: with EMCL spread over its fibres&apos; angles, IMCL is {0:.3g} instead of {1:.3g}.</source>
        <translation>Une raie chacun ne convient pas à ces lipides : avec EMCL réparti selon les angles de ses fibres, IMCL vaut {0:.3g} au lieu de {1:.3g}.</translation>
    </message>
    <message>
        <source>Use Muscle in the Lipids workspace (residua-cli muscle).</source>
        <translation>Utilisez Muscle dans l&apos;espace Lipides (residua-cli muscle).</translation>
    </message>
    <message>
        <source>The ATP peaks lie {0:.2f} ppm apart, outside the binding curve, so there is no free Mg²⁺.</source>
        <translation>Les pics de l&apos;ATP sont à {0:.2f} ppm l&apos;un de l&apos;autre, hors de la courbe de liaison ; il n&apos;y a donc pas de Mg²⁺ libre.</translation>
    </message>
    <message>
        <source>Free Mg²⁺ from the gap between α- and β-ATP, with a Kd of {0:g} mM and limits of {1:g} and {2:g} ppm. That holds near pH 7.2.</source>
        <translation>Mg²⁺ libre d&apos;après l&apos;écart entre α- et β-ATP, avec un Kd de {0:g} mM et des limites de {1:g} et {2:g} ppm. Cela vaut près de pH 7,2.</translation>
    </message>
    <message>
        <source>The nuclei in line {0}</source>
        <translation>Les noyaux à la ligne {0}</translation>
    </message>
    <message>
        <source>Line {0} needs a name, a T1 of at least 30 ms, and a whole number of nuclei. If T1 is in seconds, say so in its heading.</source>
        <translation>La ligne {0} demande un nom, un T1 d&apos;au moins 30 ms et un nombre entier de noyaux. Si T1 est en secondes, dites-le dans son titre.</translation>
    </message>
    <message>
        <source>Give it (--tr-ms).</source>
        <translation>Indiquez-le (--tr-ms).</translation>
    </message>
    <message>
        <source>the flip angle</source>
        <translation>l&apos;angle de bascule</translation>
    </message>
    <message>
        <source>Give it (--flip-deg).</source>
        <translation>Indiquez-le (--flip-deg).</translation>
    </message>
    <message>
        <source>the T1 of {0}</source>
        <translation>le T1 de {0}</translation>
    </message>
    <message>
        <source>Enter the times for your tissue and field (--t1).</source>
        <translation>Saisissez les temps pour votre tissu et votre champ (--t1).</translation>
    </message>
    <message>
        <source>pH from the shift of {0} against PCr, with pK {1:g} and limits of {2:g} and {3:g} ppm.</source>
        <translation>pH d&apos;après le déplacement de {0} par rapport à PCr, avec un pK de {1:g} et des limites de {2:g} et {3:g} ppm.</translation>
    </message>
    <message>
        <source>The acid&apos;s shift must lie below the base&apos;s, MgATP&apos;s gap below free ATP&apos;s, and the Kd above 0.</source>
        <translation>Le déplacement de l&apos;acide doit être sous celui de la base, l&apos;écart de MgATP sous celui de l&apos;ATP libre, et le Kd au-dessus de 0.</translation>
    </message>
    <message>
        <source>{0} has two T1s. Remove one.</source>
        <translation>{0} a deux T1. Retirez-en un.</translation>
    </message>
    <message>
        <source>Concentrations need one of the peaks as the reference, and its own concentration.</source>
        <translation>Les concentrations demandent un des pics comme référence, et sa concentration.</translation>
    </message>
    <message>
        <source>The T1 of {0} and its nuclei must be positive.</source>
        <translation>Le T1 de {0} et ses noyaux doivent être positifs.</translation>
    </message>
    <message>
        <source>There is a T1 for {0}, but no peak of that name.</source>
        <translation>Il y a un T1 pour {0}, mais aucun pic de ce nom.</translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation>Vérifiez son orthographe.</translation>
    </message>
    <message>
        <source>There are no concentrations, because {0} is unknown.</source>
        <translation>Il n&apos;y a pas de concentrations, car {0} est inconnu.</translation>
    </message>
    <message>
        <source>your own</source>
        <translation>les vôtres</translation>
    </message>
    <message>
        <source>Concentrations take {0} as {1:g} mM, whose own uncertainty is not in the SDs. T2, NOE and the pulse&apos;s profile are not corrected for.</source>
        <translation>Les concentrations prennent {0} à {1:g} mM, dont l&apos;incertitude n&apos;est pas dans les écarts-types. T2, NOE et le profil de l&apos;impulsion ne sont pas corrigés.</translation>
    </message>
    <message>
        <source>Saturation is corrected for TR {0:g} ms and a flip angle of {1:g}°. The T1s: {2}.</source>
        <translation>La saturation est corrigée pour un TR de {0:g} ms et un angle de {1:g}°. Les T1 : {2}.</translation>
    </message>
    <message>
        <source>The scan is taken as fully relaxed.</source>
        <translation>L&apos;acquisition est tenue pour entièrement relaxée.</translation>
    </message>
    <message>
        <source>These peaks have no T1, and so no concentration: {0}.</source>
        <translation>Ces pics n&apos;ont pas de T1, et donc pas de concentration : {0}.</translation>
    </message>
    <message>
        <source>By creatine</source>
        <translation>D&apos;après la créatine</translation>
    </message>
    <message>
        <source>Fibre angle</source>
        <translation>Angle des fibres</translation>
    </message>
    <message>
        <source>Its spread</source>
        <translation>Sa dispersion</translation>
    </message>
    <message>
        <source>Free Mg²⁺</source>
        <translation>Mg²⁺ libre</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % de</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % à</translation>
    </message>
    <message>
        <source>Effect size</source>
        <translation>Taille d&apos;effet</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Acquisitions</translation>
    </message>
    <message>
        <source>The column {0} spells {1} in two ways. Make them the same.</source>
        <translation>La colonne {0} écrit {1} de deux façons. Rendez-les identiques.</translation>
    </message>
    <message>
        <source>The study has no column {0}, or it is empty.</source>
        <translation>L&apos;étude n&apos;a pas de colonne {0}, ou elle est vide.</translation>
    </message>
    <message>
        <source>The column {0} mixes numbers and text. Leave unknown cells empty.</source>
        <translation>La colonne {0} mêle nombres et texte. Laissez vides les cellules inconnues.</translation>
    </message>
    <message>
        <source>Subject {0} has two scans in session {1}. Exclude one.</source>
        <translation>Le sujet {0} a deux acquisitions à la séance {1}. Excluez-en une.</translation>
    </message>
    <message>
        <source>Subject {0} is in two groups. For groups that are sessions, compare by nothing.</source>
        <translation>Le sujet {0} est dans deux groupes. Si les groupes sont des séances, ne comparez par rien.</translation>
    </message>
    <message>
        <source>Nothing can be compared: there are too few scans, or a covariate follows from the groups.</source>
        <translation>Rien ne peut être comparé : il y a trop peu d&apos;acquisitions, ou une covariable découle des groupes.</translation>
    </message>
    <message>
        <source>Linear models of the {0}, with these covariates: {1}. Differences have their standard errors, effect sizes are Hedges&apos; g, and the corrections are over all tests, {2} in number.</source>
        <translation>Modèles linéaires de {0}, avec ces covariables : {1}. Les différences ont leurs erreurs types, les tailles d&apos;effet sont des g de Hedges, et les corrections portent sur tous les tests, au nombre de {2}.</translation>
    </message>
    <message>
        <source>Too few scans, or no scatter, leave these untested: {0}.</source>
        <translation>Faute d&apos;acquisitions ou de dispersion, ceux-ci ne sont pas testés : {0}.</translation>
    </message>
    <message>
        <source>No usable scan has the {0} of {1}.</source>
        <translation>Aucune acquisition utilisable n&apos;a {0} de {1}.</translation>
    </message>
    <message>
        <source>No usable scan has that quantity.</source>
        <translation>Aucune acquisition utilisable n&apos;a cette grandeur.</translation>
    </message>
    <message>
        <source>The ratios have different denominators. Choose one for all scans.</source>
        <translation>Les rapports ont des dénominateurs différents. Choisissez-en un pour toutes les acquisitions.</translation>
    </message>
    <message>
        <source>The column {0} has fewer than two groups among the usable scans.</source>
        <translation>La colonne {0} a moins de deux groupes parmi les acquisitions utilisables.</translation>
    </message>
    <message>
        <source>Pairs need two sessions in the column {0}, and the subjects in the column {1}.</source>
        <translation>Les paires demandent deux séances dans la colonne {0}, et les sujets dans la colonne {1}.</translation>
    </message>
    <message>
        <source>Some subjects have several scans, which are taken as independent, so the p-values are too small.</source>
        <translation>Certains sujets ont plusieurs acquisitions, tenues pour indépendantes ; les valeurs p sont donc trop petites.</translation>
    </message>
    <message>
        <source>Pair the sessions, or exclude all but one scan of each subject.</source>
        <translation>Appariez les séances, ou ne gardez qu&apos;une acquisition par sujet.</translation>
    </message>
    <message>
        <source>{0} of {1} scans failed, are not to be used or are excluded.</source>
        <translation>{0} acquisitions sur {1} ont échoué, sont inutilisables ou sont exclues.</translation>
    </message>
    <message>
        <source>% of the median</source>
        <translation>% de la médiane</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non utilisé</translation>
    </message>
    <message>
        <source>{0} did not find three tissues in {1}. Segment it with another program.</source>
        <translation>{0} n’a pas trouvé trois tissus dans {1}. Segmentez l’image avec un autre programme.</translation>
    </message>
    <message>
        <source>Slurm&apos;s jobs run residua-cli. Put it on the PATH.</source>
        <translation>Les tâches Slurm exécutent residua-cli. Placez-le dans le PATH.</translation>
    </message>
    <message>
        <source>This OpenBLAS gives wrong results on several threads. Install a threaded one.</source>
        <translation>Cet OpenBLAS donne des résultats faux avec plusieurs threads. Installez une version multithread.</translation>
    </message>
    <message>
        <source>Cannot write {0}: another program has it open. Close it there.</source>
        <translation>Impossible d’écrire {0} : un autre programme l’a ouvert. Fermez-le dans ce programme.</translation>
    </message>
    <message>
        <source>This build of Residua cannot read ISMRMRD files. Convert it to NIfTI-MRS or BART&apos;s .cfl, for example with Residua on Debian.</source>
        <translation>Cette version de Residua ne lit pas les fichiers ISMRMRD. Convertissez-le en NIfTI-MRS ou en .cfl de BART, par exemple avec Residua sous Debian.</translation>
    </message>
    <message>
        <source>This build of Residua cannot read MATLAB files of version 7.3. Save it with -v7.</source>
        <translation>Cette version de Residua ne lit pas les fichiers MATLAB de version 7.3. Enregistrez avec -v7.</translation>
    </message>
    <message>
        <source>{0} is not a batch&apos;s own, and would be replaced. Choose another folder for the results.</source>
        <translation>{0} n’appartient pas à un lot et serait remplacé. Choisissez un autre dossier pour les résultats.</translation>
    </message>
    <message>
        <source>NOMIT is {0}, but CHOMIT({1}) is missing. Add it.</source>
        <translation>NOMIT vaut {0}, mais CHOMIT({1}) manque. Ajoutez-le.</translation>
    </message>
    <message>
        <source>The comma in WCONC={0} may mark thousands or decimals. Leave it out, or write a point.</source>
        <translation>La virgule de WCONC={0} peut séparer les milliers ou les décimales. Supprimez-la ou écrivez un point.</translation>
    </message>
    <message>
        <source>The control file names no result that exists. Give one (--coord).</source>
        <translation>Le fichier de contrôle ne nomme aucun résultat existant. Indiquez-en un (--coord).</translation>
    </message>
    <message>
        <source>{0} holds no curves to draw. Run LCModel with LCOORD = 9.</source>
        <translation>{0} ne contient aucune courbe à tracer. Lancez LCModel avec LCOORD = 9.</translation>
    </message>
    <message>
        <source>put LCModel&apos;s result beside the fit, from the COORD, TABLE or CSV file that the control file names</source>
        <translation>placer le résultat de LCModel à côté de l&apos;ajustement, d&apos;après le fichier COORD, TABLE ou CSV que nomme le fichier de contrôle</translation>
    </message>
    <message>
        <source>Gannet and spec2nii scale the suppressed frames of such a P-file by 1/{0} against its water, and Residua does not. Check concentrations on a phantom; ratios hold.</source>
        <translation>Gannet et spec2nii multiplient les trames supprimées d&apos;un tel fichier P par 1/{0} par rapport à son eau, et Residua non. Vérifiez les concentrations sur un fantôme ; les rapports restent valables.</translation>
    </message>
    <message>
        <source>Transients with unsuppressed water serve as the reference: {0}</source>
        <translation>Les transitoires dont l&apos;eau n&apos;est pas supprimée servent de référence : {0}</translation>
    </message>
    <message>
        <source>It is for an edited difference, but names no FILBAS. Add it.</source>
        <translation>Il concerne une différence éditée, mais ne nomme aucun FILBAS. Ajoutez-le.</translation>
    </message>
    <message>
        <source>It holds {0} results, and a comparison needs one. Keep this scan&apos;s row.</source>
        <translation>Il contient {0} résultats, et une comparaison en demande un. Gardez la ligne de cette acquisition.</translation>
    </message>
    <message>
        <source>It is not a whole COORD, TABLE or CSV file of LCModel. Run LCModel with LCOORD = 9.</source>
        <translation>Ce n&apos;est pas un fichier COORD, TABLE ou CSV complet de LCModel. Lancez LCModel avec LCOORD = 9.</translation>
    </message>
    <message>
        <source>This needs a fit of metabolites that has tCr or tNAA.</source>
        <translation>Il faut un ajustement de métabolites qui contienne tCr ou tNAA.</translation>
    </message>
    <message>
        <source>The two fits have no ratios or concentrations in common.</source>
        <translation>Les deux ajustements n&apos;ont ni rapports ni concentrations en commun.</translation>
    </message>
    <message>
        <source>Ratios are to {0}, and differences are of Residua&apos;s from LCModel&apos;s. LCModel&apos;s concentrations are in mM only if it scaled to water.</source>
        <translation>Les rapports sont relatifs à {0}, et les écarts sont ceux de Residua par rapport à LCModel. Les concentrations de LCModel ne sont en mM que s&apos;il les a rapportées à l&apos;eau.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is left out. {1}</source>
        <translation>&apos;{0}&apos; est omis. {1}</translation>
    </message>
    <message>
        <source>Correct the formula.</source>
        <translation>Corrigez la formule.</translation>
    </message>
    <message>
        <source>The columns before the labels are not used.</source>
        <translation>Les colonnes qui précèdent les libellés ne sont pas utilisées.</translation>
    </message>
    <message>
        <source>{0:.6g} to {1:.6g} ms</source>
        <translation>{0:.6g} à {1:.6g} ms</translation>
    </message>
    <message>
        <source>it states no frequency; {0} gives {1:.1f} MHz</source>
        <translation>elle n&apos;indique aucune fréquence ; {0} donne {1:.1f} MHz</translation>
    </message>
    <message>
        <source>its files are mirrored, as {0} shows, and it was turned round</source>
        <translation>ses fichiers sont en miroir, comme le montre {0}, et elle a été retournée</translation>
    </message>
    <message>
        <source>It states no frequency (HZPPPM in $SEQPAR), and has neither NAA nor Cr to tell it by. Add that namelist.</source>
        <translation>Elle n&apos;indique aucune fréquence (HZPPPM dans $SEQPAR), et n&apos;a ni NAA ni Cr pour la déduire. Ajoutez cette namelist.</translation>
    </message>
    <message>
        <source>{0} Convert the folder with &apos;basis --bandwidth-hz&apos; first.</source>
        <translation>{0} Convertissez d&apos;abord le dossier avec &apos;basis --bandwidth-hz&apos;.</translation>
    </message>
    <message>
        <source>The lines are not as the table has them, so each has its own shift and width, and the methylene line its own height.</source>
        <translation>Les raies diffèrent de la table : chacune a donc son propre déplacement et sa propre largeur, et la raie du méthylène sa propre hauteur.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>The language changes when Residua is next started.</source>
        <translation>La langue changera au prochain démarrage de Residua.</translation>
    </message>
    <message>
        <source>A workbench for in vivo MR spectroscopy.</source>
        <translation>Un atelier de spectroscopie RM in vivo.</translation>
    </message>
    <message>
        <source>Open a simulated example, such as peaks.</source>
        <translation>Ouvrir un exemple simulé, tel que peaks.</translation>
    </message>
    <message>
        <source>Data, a project or a recipe.</source>
        <translation>Des données, un projet ou une recette.</translation>
    </message>
</context>
<context>
    <name>residua::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>residua::AnalysisMenu</name>
    <message>
        <source>&amp;Analysis</source>
        <translation>&amp;Analyse</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>&amp;Monte Carlo…</source>
        <translation>&amp;Monte-Carlo…</translation>
    </message>
    <message>
        <source>&amp;Compare groups, or test and retest…</source>
        <translation>&amp;Comparer des groupes, ou test et retest…</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>Il n&apos;y a pas de résultat à jour dans cet espace.</translation>
    </message>
    <message>
        <source>The present fit is taken as the truth, and fitted again under fresh noise.</source>
        <translation>L&apos;ajustement actuel est pris pour vérité, puis réajusté avec un nouveau bruit.</translation>
    </message>
    <message>
        <source>around that of the data</source>
        <translation>autour de celui des données</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Tirages</translation>
    </message>
    <message>
        <source>How many fits at each SNR</source>
        <translation>Le nombre d&apos;ajustements à chaque RSB</translation>
    </message>
    <message>
        <source>SNRs</source>
        <translation>RSB</translation>
    </message>
    <message>
        <source>The largest magnitude of the FID over the noise&apos;s SD; several, separated by blanks</source>
        <translation>Le module maximal du FID sur l&apos;écart-type du bruit&#xa0;; plusieurs, séparés par des espaces</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Monte-Carlo</translation>
    </message>
    <message>
        <source>Open at least two scans, and go to the workspace whose results you want to compare.</source>
        <translation>Ouvrez au moins deux acquisitions, et allez dans l&apos;espace dont vous voulez comparer les résultats.</translation>
    </message>
    <message>
        <source>Each scan is analysed with its own settings in this workspace. To give all the same ones, use the right mouse button on the list of scans.</source>
        <translation>Chaque acquisition est analysée avec ses propres réglages dans cet espace. Pour leur donner les mêmes, faites un clic droit sur la liste des acquisitions.</translation>
    </message>
    <message>
        <source>Group A</source>
        <translation>Groupe A</translation>
    </message>
    <message>
        <source>Or the tests</source>
        <translation>Ou les tests</translation>
    </message>
    <message>
        <source>Group B</source>
        <translation>Groupe B</translation>
    </message>
    <message>
        <source>Or the retests</source>
        <translation>Ou les retests</translation>
    </message>
    <message>
        <source>The scans are pairs, in the order of the list</source>
        <translation>Acquisitions appariées, dans l&apos;ordre de la liste</translation>
    </message>
    <message>
        <source>Compare groups</source>
        <translation>Comparer les groupes</translation>
    </message>
    <message>
        <source>Group B against group A</source>
        <translation>Groupe B contre groupe A</translation>
    </message>
    <message>
        <source>&amp;Sensitivity</source>
        <translation>&amp;Sensibilité</translation>
    </message>
    <message>
        <source>&amp;Resample the transients</source>
        <translation>&amp;Rééchantillonner les transitoires</translation>
    </message>
    <message>
        <source>Compare with &amp;LCModel…</source>
        <translation>Comparer avec &amp;LCModel…</translation>
    </message>
    <message>
        <source>Open LCModel&apos;s COORD file of this scan</source>
        <translation>Ouvrir le fichier COORD de LCModel pour cette acquisition</translation>
    </message>
    <message>
        <source>Residua and LCModel</source>
        <translation>Residua et LCModel</translation>
    </message>
</context>
<context>
    <name>residua::Autosave</name>
    <message>
        <source>Saving a recovery copy</source>
        <translation>Enregistrement d&apos;une copie de secours</translation>
    </message>
</context>
<context>
    <name>residua::BackgroundControls</name>
    <message>
        <source>Macromolecule background</source>
        <translation>Fond de macromolécules</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Mono-exponential</source>
        <translation>Monoexponentielle</translation>
    </message>
    <message>
        <source>Method A</source>
        <translation>Méthode A</translation>
    </message>
    <message>
        <source>Method B</source>
        <translation>Méthode B</translation>
    </message>
    <message>
        <source>Published or saved</source>
        <translation>Publié ou enregistré</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Décroiss.</translation>
    </message>
    <message>
        <source>A and B free each line&apos;s area at each short TE: A from all spectra of that TE, B from the metabolite-nulled one</source>
        <translation>A et B libèrent l&apos;aire de chaque raie à chaque TE court&#xa0;: A d&apos;après tous les spectres de ce TE, B d&apos;après celui à métabolites annulés</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>T1 (ms)</source>
        <translation>T1 (ms)</translation>
    </message>
    <message>
        <source>T2 (ms)</source>
        <translation>T2 (ms)</translation>
    </message>
    <message>
        <source>The start and the bounds for each group, as in 20 [5 .. 35]. The presets are for 3 T.</source>
        <translation>La valeur initiale et les bornes de chaque groupe, comme 20 [5 .. 35]. Les préréglages valent pour 3 T.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussienne</translation>
    </message>
    <message>
        <source>The lines&apos; Gaussian width; by default 5 Hz at 3 T, in proportion to the field</source>
        <translation>La largeur gaussienne des raies&#xa0;; par défaut 5 Hz à 3 T, en proportion du champ</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Split again</source>
        <translation>Redécouper</translation>
    </message>
    <message>
        <source>Forget the borders that you dragged, and split at the pre-fit&apos;s troughs</source>
        <translation>Oublier les limites que vous avez déplacées, et découper aux creux du préajustement</translation>
    </message>
    <message>
        <source>Add to a basis…</source>
        <translation>Vers une base…</translation>
    </message>
    <message>
        <source>The fitted background, at the basis set&apos;s echo time</source>
        <translation>Le fond ajusté, au temps d&apos;écho de la base</translation>
    </message>
    <message>
        <source>There is no up-to-date background.</source>
        <translation>Il n&apos;y a pas de fond à jour.</translation>
    </message>
    <message>
        <source>Simulate or import a basis set in the Basis workspace first.</source>
        <translation>Simulez ou importez d&apos;abord une base dans l&apos;espace Base.</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Any MM spectrum in it is replaced</source>
        <translation>Tout spectre MM qu&apos;elle contient est remplacé</translation>
    </message>
    <message>
        <source>The echo time of the background</source>
        <translation>Le temps d&apos;écho du fond</translation>
    </message>
    <message>
        <source>Add to a basis</source>
        <translation>Ajouter à une base</translation>
    </message>
    <message>
        <source>The MM spectrum is now in the basis %1.</source>
        <translation>Le spectre MM est maintenant dans la base %1.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Raies</translation>
    </message>
    <message>
        <source>How many Voigt lines make the background; a change groups them anew</source>
        <translation>Combien de raies de Voigt forment le fond ; un changement les regroupe à nouveau</translation>
    </message>
    <message>
        <source>First line</source>
        <translation>Première raie</translation>
    </message>
    <message>
        <source>Last line</source>
        <translation>Dernière raie</translation>
    </message>
    <message>
        <source>The lines are evenly spaced between these shifts</source>
        <translation>Les raies sont régulièrement espacées entre ces déplacements</translation>
    </message>
    <message>
        <source>Save as a spectrum…</source>
        <translation>Enregistrer comme spectre…</translation>
    </message>
    <message>
        <source>The fitted background, at any echo time</source>
        <translation>Le fond ajusté, à n&apos;importe quel temps d&apos;écho</translation>
    </message>
    <message>
        <source>Save as a spectrum</source>
        <translation>Enregistrer comme spectre</translation>
    </message>
</context>
<context>
    <name>residua::BasisWorkspace</name>
    <message>
        <source>Simulate</source>
        <translation>Simuler</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Shift (ppm)</source>
        <translation>Dépl. (ppm)</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>MM</source>
        <translation>MM</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Delete removes the selected entries</source>
        <translation>Suppr supprime les entrées sélectionnées</translation>
    </message>
    <message>
        <source>Moves this entry</source>
        <translation>Décale cette entrée</translation>
    </message>
    <message>
        <source>Multiplies this entry</source>
        <translation>Multiplie cette entrée</translation>
    </message>
    <message>
        <source>A measured macromolecule spectrum, which takes the place of the simulated ones</source>
        <translation>Un spectre de macromolécules mesuré, qui remplace les signaux simulés</translation>
    </message>
    <message>
        <source>How it was made</source>
        <translation>Son mode de création</translation>
    </message>
    <message>
        <source>Making the basis</source>
        <translation>Création de la base</translation>
    </message>
    <message>
        <source>Choose a sequence and press Simulate, or import a basis set.</source>
        <translation>Choisissez une séquence et cliquez sur Simuler, ou importez une base.</translation>
    </message>
    <message>
        <source>Edit basis</source>
        <translation>Modifier la base</translation>
    </message>
    <message>
        <source>Remove entry</source>
        <translation>Supprimer l&apos;entrée</translation>
    </message>
    <message>
        <source>Basis sets of this project</source>
        <translation>Bases de ce projet</translation>
    </message>
    <message>
        <source>The basis set on show</source>
        <translation>La base affichée</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Read a basis set</source>
        <translation>Lire une base</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Write this basis set</source>
        <translation>Écrire cette base</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suppr.</translation>
    </message>
    <message>
        <source>Remove this basis set from the project</source>
        <translation>Retirer cette base du projet</translation>
    </message>
    <message>
        <source>Delete basis</source>
        <translation>Supprimer la base</translation>
    </message>
    <message>
        <source>LCModel file…</source>
        <translation>Fichier LCModel…</translation>
    </message>
    <message>
        <source>Import a basis set</source>
        <translation>Importer une base</translation>
    </message>
    <message>
        <source>LCModel basis (*.BASIS *.basis)</source>
        <translation>Base LCModel (*.BASIS *.basis)</translation>
    </message>
    <message>
        <source>Folder of spectra…</source>
        <translation>Dossier de spectres…</translation>
    </message>
    <message>
        <source>As an LCModel file…</source>
        <translation>En fichier LCModel…</translation>
    </message>
    <message>
        <source>Export the basis set</source>
        <translation>Exporter la base</translation>
    </message>
    <message>
        <source>As NIfTI-MRS files…</source>
        <translation>En fichiers NIfTI-MRS…</translation>
    </message>
    <message>
        <source>As jMRUI text files…</source>
        <translation>En fichiers texte jMRUI…</translation>
    </message>
    <message>
        <source>Add the scan</source>
        <translation>Ajouter l&apos;acq.</translation>
    </message>
    <message>
        <source>Add the current scan, as processed, to this basis set; for example a measured MM spectrum</source>
        <translation>Ajouter à cette base l&apos;acquisition courante, telle que traitée&#xa0;; par exemple un spectre MM mesuré</translation>
    </message>
    <message>
        <source>Use for the scan</source>
        <translation>Utiliser pour l&apos;acq.</translation>
    </message>
    <message>
        <source>Fit the current scan with this basis set in the Metabolites workspace</source>
        <translation>Ajuster l&apos;acquisition courante avec cette base dans l&apos;espace Métabolites</translation>
    </message>
    <message>
        <source>Choose basis</source>
        <translation>Choisir la base</translation>
    </message>
    <message>
        <source>Import basis</source>
        <translation>Importer une base</translation>
    </message>
    <message>
        <source>It is a macromolecule spectrum</source>
        <translation>C&apos;est un spectre de macromolécules</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>The entry&apos;s name in the basis</source>
        <translation>Le nom de l&apos;entrée dans la base</translation>
    </message>
    <message>
        <source>Add the scan to the basis</source>
        <translation>Ajouter l&apos;acquisition à la base</translation>
    </message>
    <message>
        <source>Add entry</source>
        <translation>Ajouter une entrée</translation>
    </message>
    <message>
        <source>%1 MHz, %2 points, %3 Hz</source>
        <translation>%1 MHz, %2 points, %3 Hz</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Il n&apos;y en a pas encore.</translation>
    </message>
    <message>
        <source>As an FSL-MRS folder…</source>
        <translation>En dossier FSL-MRS…</translation>
    </message>
    <message>
        <source>Press Simulate, or import a basis set.</source>
        <translation>Cliquez sur Simuler, ou importez une base.</translation>
    </message>
    <message>
        <source>Choose this basis in Metabolites, or export it.</source>
        <translation>Choisissez cette base dans Métabolites, ou exportez-la.</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Séquence</translation>
    </message>
</context>
<context>
    <name>residua::BudgetPopup</name>
    <message>
        <source>Not broken down</source>
        <translation>Non détaillé</translation>
    </message>
    <message>
        <source>SD: all in quadrature</source>
        <translation>Écart-type&#xa0;: somme quadratique</translation>
    </message>
    <message>
        <source>Largest part: %1. %2</source>
        <translation>Plus grande part&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>The CRLB is small partly because a prior holds this value.</source>
        <translation>La CRLB est petite en partie parce qu&apos;un a priori tient cette valeur.</translation>
    </message>
</context>
<context>
    <name>residua::ChartView</name>
    <message>
        <source>Which chart is shown</source>
        <translation>Le graphique affiché</translation>
    </message>
</context>
<context>
    <name>residua::ColumnsPage</name>
    <message>
        <source>Such as age, subject or session; then Enter</source>
        <translation>Comme age, subject ou session ; puis Entrée</translation>
    </message>
    <message>
        <source>New column</source>
        <translation>Nouvelle colonne</translation>
    </message>
    <message>
        <source>It goes into the wide table, and can serve in the comparison</source>
        <translation>Elle va dans le tableau large, et peut servir à la comparaison</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Acquisition</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Excluded because</source>
        <translation>Exclu parce que</translation>
    </message>
    <message>
        <source>Type into a cell, or paste a block from a spreadsheet. A scan with a reason is left out of all numbers.</source>
        <translation>Tapez dans une cellule, ou collez un bloc d&apos;un tableur. Une acquisition avec une raison est écartée de tous les nombres.</translation>
    </message>
    <message>
        <source>Edit the study</source>
        <translation>Modifier l&apos;étude</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Comparer par</translation>
    </message>
    <message>
        <source>Each group is compared with the first in the table</source>
        <translation>Chaque groupe est comparé au premier du tableau</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Covariables</translation>
    </message>
    <message>
        <source>Columns to adjust for, as in: age, sex</source>
        <translation>Colonnes d&apos;ajustement, comme : age, sex</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Séances</translation>
    </message>
    <message>
        <source>Compares each subject&apos;s change between these</source>
        <translation>Compare le changement de chaque sujet entre celles-ci</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujets</translation>
    </message>
    <message>
        <source>What pairs the sessions</source>
        <translation>Ce qui apparie les séances</translation>
    </message>
    <message>
        <source>Metabolites</source>
        <translation>Métabolites</translation>
    </message>
    <message>
        <source>Those that you set out to test. The fewer, the milder the correction.</source>
        <translation>Ceux que vous vouliez tester. Moins il y en a, plus la correction est douce.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>concentration, ratio or any other</source>
        <translation>concentration, ratio ou une autre</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
</context>
<context>
    <name>residua::CommandSearch</name>
    <message>
        <source>Search commands</source>
        <translation>Rechercher une commande</translation>
    </message>
    <message>
        <source>Search commands (Ctrl+K)</source>
        <translation>Rechercher une commande (Ctrl+K)</translation>
    </message>
</context>
<context>
    <name>residua::CorrelationPlot</name>
    <message>
        <source>Correlation</source>
        <translation>Corrélation</translation>
    </message>
    <message>
        <source>Strongest: %1 with %2, %3</source>
        <translation>La plus forte&#xa0;: %1 avec %2, %3</translation>
    </message>
</context>
<context>
    <name>residua::DataPanel</name>
    <message>
        <source>Scans</source>
        <translation>Acquisitions</translation>
    </message>
    <message>
        <source>Double-click a name to change it. The right mouse button offers more.</source>
        <translation>Double-cliquez sur un nom pour le modifier. Le clic droit offre d&apos;autres actions.</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>Which of the FIDs is shown and fitted</source>
        <translation>Le FID affiché et ajusté</translation>
    </message>
    <message>
        <source>For the eye only: fits always use the unfiltered data, so that their SDs stay true.</source>
        <translation>Pour l&apos;affichage seulement&#xa0;: les ajustements utilisent toujours les données non filtrées, afin que leurs écarts-types restent justes.</translation>
    </message>
    <message>
        <source>Lorentzian</source>
        <translation>Lorentzienne</translation>
    </message>
    <message>
        <source>Apodisation. %1</source>
        <translation>Apodisation. %1</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussienne</translation>
    </message>
    <message>
        <source>Zero filling</source>
        <translation>Ajout de zéros</translation>
    </message>
    <message>
        <source>Rename scan</source>
        <translation>Renommer l&apos;acquisition</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copie)</translation>
    </message>
    <message>
        <source>Duplicate scan</source>
        <translation>Dupliquer l&apos;acquisition</translation>
    </message>
    <message>
        <source>Water reference</source>
        <translation>Référence d&apos;eau</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Combine scans…</source>
        <translation>Combiner des acquisitions…</translation>
    </message>
    <message>
        <source>Use these settings for all scans</source>
        <translation>Appliquer ces réglages à toutes les acquisitions</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Copier les réglages</translation>
    </message>
    <message>
        <source>Remove from the project</source>
        <translation>Retirer du projet</translation>
    </message>
    <message>
        <source>Remove scan</source>
        <translation>Retirer l&apos;acquisition</translation>
    </message>
    <message>
        <source>One after another, as a series</source>
        <translation>À la suite, en une série</translation>
    </message>
    <message>
        <source>Their aligned mean, spectrum by spectrum</source>
        <translation>Leur moyenne alignée, spectre par spectre</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Each scan goes through its own steps first</source>
        <translation>Chaque acquisition passe d&apos;abord par ses propres étapes</translation>
    </message>
    <message>
        <source>Combine scans</source>
        <translation>Combiner des acquisitions</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Combining</source>
        <translation>Combinaison</translation>
    </message>
</context>
<context>
    <name>residua::DescriptionPanel</name>
    <message>
        <source>Sample</source>
        <translation>Échant.</translation>
    </message>
    <message>
        <source>Sets the compounds, priors, macromolecules, water content and relaxation times</source>
        <translation>Fixe les composés, les a priori, les macromolécules, la teneur en eau et les temps de relaxation</translation>
    </message>
    <message>
        <source>Human brain</source>
        <translation>Cerveau humain</translation>
    </message>
    <message>
        <source>Rodent brain</source>
        <translation>Cerv. rongeur</translation>
    </message>
    <message>
        <source>Tumour</source>
        <translation>Tumeur</translation>
    </message>
    <message>
        <source>Phantom</source>
        <translation>Fantôme</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corriger…</translation>
    </message>
    <message>
        <source>Say what the scan is, for every workspace</source>
        <translation>Indiquer la nature de l&apos;acquisition, pour tous les espaces</translation>
    </message>
    <message>
        <source>as found</source>
        <translation>tel quel</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Séquence</translation>
    </message>
    <message>
        <source>The sequence that the basis is simulated for</source>
        <translation>La séquence pour laquelle la base est simulée</translation>
    </message>
    <message>
        <source>The whole echo time</source>
        <translation>Le temps d&apos;écho total</translation>
    </message>
    <message>
        <source>The repetition time</source>
        <translation>Le temps de répétition</translation>
    </message>
    <message>
        <source>The mixing time of STEAM</source>
        <translation>Le temps de mélange de STEAM</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Not edited</source>
        <translation>Non éditée</translation>
    </message>
    <message>
        <source>Use the OFF spectrum</source>
        <translation>Prendre le spectre OFF</translation>
    </message>
    <message>
        <source>Nucleus</source>
        <translation>Noyau</translation>
    </message>
    <message>
        <source>It sets the centre of the ppm axis</source>
        <translation>Il fixe le centre de l&apos;axe des ppm</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>The usual steps leave unsuppressed water in the spectrum</source>
        <translation>Les étapes habituelles laissent l&apos;eau non supprimée dans le spectre</translation>
    </message>
    <message>
        <source>Suppressed</source>
        <translation>Supprimée</translation>
    </message>
    <message>
        <source>Unsuppressed</source>
        <translation>Non supprimée</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>saisi</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>déduit</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supposé</translation>
    </message>
    <message>
        <source>With references for water scaling and for eddy currents</source>
        <translation>Avec références d&apos;eau pour l&apos;échelle et les courants de Foucault</translation>
    </message>
    <message>
        <source>With a water reference</source>
        <translation>Avec une référence d&apos;eau</translation>
    </message>
    <message>
        <source>Brain (assumed)</source>
        <translation>Cerveau (supposé)</translation>
    </message>
    <message>
        <source>The inversion time of a nulled scan</source>
        <translation>Le temps d&apos;inversion d&apos;une acquisition à métabolites annulés</translation>
    </message>
    <message>
        <source>An edited scan is fitted in Edited; its OFF spectrum can be fitted like any other</source>
        <translation>Une acquisition éditée s&apos;ajuste dans Édité&#xa0;; son spectre OFF peut être ajusté comme tout autre</translation>
    </message>
    <message>
        <source>Its pulses…</source>
        <translation>Ses impulsions…</translation>
    </message>
    <message>
        <source>The scanner&apos;s own sequence: an FSL-MRS description, a Pulseq file, or a saved one</source>
        <translation>La séquence du scanner : une description FSL-MRS, un fichier Pulseq ou une séquence enregistrée</translation>
    </message>
    <message>
        <source>Attach the sequence</source>
        <translation>Joindre la séquence</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Détacher</translation>
    </message>
    <message>
        <source>Forgets these pulses</source>
        <translation>Oublie ces impulsions</translation>
    </message>
</context>
<context>
    <name>residua::Document</name>
    <message>
        <source>Processing</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>Processing was cancelled. Change or switch off a step to go on.</source>
        <translation>Le traitement a été annulé. Modifiez ou désactivez une étape pour continuer.</translation>
    </message>
</context>
<context>
    <name>residua::EditedWorkspace</name>
    <message>
        <source>Edited</source>
        <translation>Édité</translation>
    </message>
    <message>
        <source>Which spectra are shown</source>
        <translation>Les spectres qui sont affichés</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>What the editing pulses aim at</source>
        <translation>Ce que visent les impulsions d&apos;édition</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Selon détection</translation>
    </message>
    <message>
        <source>GABA, MM suppressed</source>
        <translation>GABA, MM supprimées</translation>
    </message>
    <message>
        <source>Swap ON and OFF</source>
        <translation>Permuter ON et OFF</translation>
    </message>
    <message>
        <source>If they were told apart wrongly</source>
        <translation>S&apos;ils ont été mal identifiés</translation>
    </message>
    <message>
        <source>Difference alone</source>
        <translation>Différence seule</translation>
    </message>
    <message>
        <source>The sum then gives only the line shape and the references</source>
        <translation>La somme ne donne alors que la forme de raie et les références</translation>
    </message>
    <message>
        <source>Adjust ON by hand</source>
        <translation>Régler ON à la main</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Watch choline at 3.2 ppm vanish from the difference</source>
        <translation>Regardez la choline à 3.2 ppm disparaître de la différence</translation>
    </message>
    <message>
        <source>Let the fit align them</source>
        <translation>Aligner par l&apos;ajustement</translation>
    </message>
    <message>
        <source>Takes back the adjustment</source>
        <translation>Annule le réglage</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Plage (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>La partie du spectre qui est ajustée</translation>
    </message>
    <message>
        <source>Baseline per ppm</source>
        <translation>Ligne de base par ppm</translation>
    </message>
    <message>
        <source>The degrees of freedom of the difference&apos;s baseline</source>
        <translation>Les degrés de liberté de la ligne de base de la différence</translation>
    </message>
    <message>
        <source>MM3co / MM09</source>
        <translation>MM3co / MM09</translation>
    </message>
    <message>
        <source>The prior that splits GABA+ into GABA and macromolecules</source>
        <translation>L&apos;a priori qui partage GABA+ entre GABA et macromolécules</translation>
    </message>
    <message>
        <source>Editing pulses</source>
        <translation>Impulsions d&apos;édition</translation>
    </message>
    <message>
        <source>Their duration, from which their bandwidth follows</source>
        <translation>Leur durée, dont découle leur largeur de bande</translation>
    </message>
    <message>
        <source>Own bases…</source>
        <translation>Vos bases…</translation>
    </message>
    <message>
        <source>One for ON, then one for OFF</source>
        <translation>Une pour ON, puis une pour OFF</translation>
    </message>
    <message>
        <source>The basis for ON</source>
        <translation>La base pour ON</translation>
    </message>
    <message>
        <source>The basis for OFF</source>
        <translation>La base pour OFF</translation>
    </message>
    <message>
        <source>Own bases</source>
        <translation>Vos bases</translation>
    </message>
    <message>
        <source>Simulate them</source>
        <translation>Les simuler</translation>
    </message>
    <message>
        <source>From the header, in place of your own</source>
        <translation>D&apos;après l&apos;en-tête, à la place des vôtres</translation>
    </message>
    <message>
        <source>Water scaling of Metabolites</source>
        <translation>Calibrage de Métabolites</translation>
    </message>
    <message>
        <source>Takes over its tissue fractions and relaxation times</source>
        <translation>Reprend ses fractions tissulaires et ses temps de relaxation</translation>
    </message>
    <message>
        <source>Water scaling</source>
        <translation>Calibrage sur l&apos;eau</translation>
    </message>
    <message>
        <source>This needs the sub-spectra of an edited scan. If they are separate files, use File &gt; Open files as one series.</source>
        <translation>Il faut les sous-spectres d&apos;une acquisition éditée. S&apos;ils sont dans des fichiers séparés, utilisez Fichier &gt; Ouvrir des fichiers en une série.</translation>
    </message>
    <message>
        <source>All spectra</source>
        <translation>Tous les spectres</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Ligne de base</translation>
    </message>
    <message>
        <source>Adaptive lets the data choose its stiffness, for each kind of disturbance</source>
        <translation>Avec Adaptative, les données choisissent sa raideur, pour chaque type de perturbation</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptative</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>This scan has no edited sub-spectra.</source>
        <translation>Cette acquisition n&apos;a pas de sous-spectres édités.</translation>
    </message>
    <message>
        <source>Another target</source>
        <translation>Autre cible</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>A compound such as Lac, EtOH or 2HG. With none, the places of the pulses tell it</source>
        <translation>Un composé comme Lac, EtOH ou 2HG. Sans indication, les positions des impulsions le disent</translation>
    </message>
    <message>
        <source>ON at</source>
        <translation>ON à</translation>
    </message>
    <message>
        <source>OFF at</source>
        <translation>OFF à</translation>
    </message>
    <message>
        <source>Where the editing pulses lie</source>
        <translation>Où se trouvent les impulsions d&apos;édition</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>GABA in white matter over that in grey. It needs water and tissue fractions</source>
        <translation>GABA de la substance blanche sur celui de la grise. Il faut l&apos;eau et les fractions tissulaires</translation>
    </message>
    <message>
        <source>Refer to grey</source>
        <translation>Référence grise</translation>
    </message>
    <message>
        <source>The share of grey matter to which alpha corrects, such as the mean of a group</source>
        <translation>La part de substance grise à laquelle alpha ramène, comme la moyenne d&apos;un groupe</translation>
    </message>
    <message>
        <source>Refocusing</source>
        <translation>Refocalisation</translation>
    </message>
    <message>
        <source>Unknown pulses are fitted, and widen the SDs. Better, attach the sequence under Correct…</source>
        <translation>Les impulsions inconnues sont ajustées, et élargissent les écarts-types. Mieux vaut joindre la séquence sous Corriger…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnues</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>Typiques</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Idéales</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>Tissu</translation>
    </message>
</context>
<context>
    <name>residua::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Plot…</source>
        <translation>&amp;Graphique…</translation>
    </message>
    <message>
        <source>&amp;Results…</source>
        <translation>&amp;Résultats…</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Exporter les résultats</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>Results to the &amp;clipboard</source>
        <translation>Résultats dans le &amp;presse-papiers</translation>
    </message>
    <message>
        <source>Rep&amp;ort…</source>
        <translation>Rapp&amp;ort…</translation>
    </message>
    <message>
        <source>Results for &amp;each spectrum…</source>
        <translation>Résultats de chaque &amp;spectre…</translation>
    </message>
    <message>
        <source>&amp;Fitted curves…</source>
        <translation>&amp;Courbes ajustées…</translation>
    </message>
    <message>
        <source>Export curves</source>
        <translation>Exporter les courbes</translation>
    </message>
    <message>
        <source>Processed &amp;data…</source>
        <translation>&amp;Données traitées…</translation>
    </message>
    <message>
        <source>Export data</source>
        <translation>Exporter les données</translation>
    </message>
    <message>
        <source>Rec&amp;ipe…</source>
        <translation>R&amp;ecette…</translation>
    </message>
    <message>
        <source>Save recipe</source>
        <translation>Enregistrer la recette</translation>
    </message>
    <message>
        <source>Residua recipe (*.json)</source>
        <translation>Recette Residua (*.json)</translation>
    </message>
    <message>
        <source>Copy as P&amp;ython</source>
        <translation>Copier en P&amp;ython</translation>
    </message>
    <message>
        <source>The script has to read this scan from the project. Save the project, and copy again.</source>
        <translation>Le script doit lire cette acquisition dans le projet. Enregistrez le projet, puis copiez à nouveau.</translation>
    </message>
</context>
<context>
    <name>residua::FinishControls</name>
    <message>
        <source>Remove by</source>
        <translation>Retirer par</translation>
    </message>
    <message>
        <source>HLSVD takes whatever components lie at the peaks&apos; shifts, with no constraint on their size or width</source>
        <translation>HLSVD prend toutes les composantes situées aux déplacements des pics, sans contrainte d&apos;amplitude ni de largeur</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <source>How many lines HSVD uses for the whole spectrum</source>
        <translation>Le nombre de raies que HSVD utilise pour tout le spectre</translation>
    </message>
    <message>
        <source>The MM spectrum</source>
        <translation>Le spectre MM</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>The residue as it is, or a noise-free model of it; the Finished page shows it</source>
        <translation>Le reste tel quel, ou son modèle sans bruit&#xa0;; la page Final l&apos;affiche</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>Tel que mesuré</translation>
    </message>
    <message>
        <source>Voigt lines, whole</source>
        <translation>Voigt, en bloc</translation>
    </message>
    <message>
        <source>Voigt lines, in groups</source>
        <translation>Voigt, par groupes</translation>
    </message>
    <message>
        <source>With tumour components</source>
        <translation>Composantes tumorales</translation>
    </message>
    <message>
        <source>Lipids at 0.9, 1.3 and 2.8 ppm, and a line at 3.65 ppm</source>
        <translation>Lipides à 0.9, 1.3 et 2.8 ppm, et une raie à 3.65 ppm</translation>
    </message>
    <message>
        <source>Add to a basis…</source>
        <translation>Vers une base…</translation>
    </message>
    <message>
        <source>Put it into a basis set, in place of any MM spectrum there</source>
        <translation>Le placer dans une base, à la place de tout spectre MM existant</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Write it to a file, with a record of how it was made</source>
        <translation>L&apos;écrire dans un fichier, avec la trace de sa création</translation>
    </message>
    <message>
        <source>Average…</source>
        <translation>Moyenner…</translation>
    </message>
    <message>
        <source>Align and average the MM spectra of several scans, into a new scan</source>
        <translation>Aligner et moyenner les spectres MM de plusieurs acquisitions, en une nouvelle acquisition</translation>
    </message>
    <message>
        <source>Test two…</source>
        <translation>Tester deux…</translation>
    </message>
    <message>
        <source>Fit a group of spectra with two MM spectra, and test each metabolite&apos;s difference</source>
        <translation>Ajuster un groupe de spectres avec deux spectres MM, et tester la différence pour chaque métabolite</translation>
    </message>
    <message>
        <source>Export the MM spectrum</source>
        <translation>Exporter le spectre MM</translation>
    </message>
    <message>
        <source>Each scan is cleaned with its own constraints first.</source>
        <translation>Chaque acquisition est d&apos;abord nettoyée avec ses propres contraintes.</translation>
    </message>
    <message>
        <source>Average subjects</source>
        <translation>Moyenner les sujets</translation>
    </message>
    <message>
        <source>MM, mean of %1</source>
        <translation>MM, moyenne de %1</translation>
    </message>
    <message>
        <source>Export for LCModel…</source>
        <translation>Exporter pour LCModel…</translation>
    </message>
    <message>
        <source>A basis with this MM spectrum, and a control file that counts each MM once</source>
        <translation>Une base avec ce spectre MM, et un fichier de contrôle qui compte chaque MM une fois</translation>
    </message>
</context>
<context>
    <name>residua::FitPreview</name>
    <message>
        <source>Previewing</source>
        <translation>Calcul de l&apos;aperçu</translation>
    </message>
    <message>
        <source>The ordinary scan that is fitted with this MM spectrum</source>
        <translation>L&apos;acquisition ordinaire qui est ajustée avec ce spectre MM</translation>
    </message>
    <message>
        <source>Open the subject&apos;s ordinary scan too, to see how this MM spectrum fits it.</source>
        <translation>Ouvrez aussi l&apos;acquisition ordinaire du sujet, pour voir comment ce spectre MM s&apos;y ajuste.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustement…</translation>
    </message>
    <message>
        <source>Residual / noise: %1</source>
        <translation>Résidu / bruit&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>residua::FitWorkspace</name>
    <message>
        <source>Fitting</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Cancelled; F5 fits</source>
        <translation>Annulé&#xa0;; F5 ajuste</translation>
    </message>
    <message>
        <source>Open a spectrum with File &gt; Open, drop one here, or try File &gt; Examples.</source>
        <translation>Ouvrez un spectre avec Fichier &gt; Ouvrir, déposez-en un ici, ou essayez Fichier &gt; Exemples.</translation>
    </message>
    <message>
        <source>Processing…</source>
        <translation>Traitement…</translation>
    </message>
    <message>
        <source>Out of date; F5 fits</source>
        <translation>Périmé&#xa0;; F5 ajuste</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustement…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>Not checked; F5 checks</source>
        <translation>Non vérifié&#xa0;; F5 vérifie</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>Il n&apos;y a pas de résultat à jour dans cet espace.</translation>
    </message>
    <message>
        <source>Adopt settings</source>
        <translation>Adopter les réglages</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Trying other settings</source>
        <translation>Essai d&apos;autres réglages</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>Rééchantillonnage</translation>
    </message>
</context>
<context>
    <name>residua::GridWorkspace</name>
    <message>
        <source>Choose voxel</source>
        <translation>Choisir le voxel</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspect</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Counted from 1</source>
        <translation>Comptée à partir de 1</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisser</translation>
    </message>
    <message>
        <source>Interpolate between voxels, for the eye only</source>
        <translation>Interpoler entre les voxels, pour l&apos;affichage seulement</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacité</translation>
    </message>
    <message>
        <source>Of the map over the anatomy</source>
        <translation>De la carte sur l&apos;anatomie</translation>
    </message>
    <message>
        <source>Anatomy…</source>
        <translation>Anatomie…</translation>
    </message>
    <message>
        <source>Picks a voxel</source>
        <translation>Choisit un voxel</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Pointeur</translation>
    </message>
    <message>
        <source>The left button adds voxels to a mask, and the right one takes them out</source>
        <translation>Le bouton gauche ajoute des voxels à un masque, le droit les retire</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Take this mask from a NIfTI image</source>
        <translation>Tirer ce masque d&apos;une image NIfTI</translation>
    </message>
    <message>
        <source>Open a mask</source>
        <translation>Ouvrir un masque</translation>
    </message>
    <message>
        <source>Load mask</source>
        <translation>Charger le masque</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enreg.…</translation>
    </message>
    <message>
        <source>Write this mask as a NIfTI image</source>
        <translation>Écrire ce masque en image NIfTI</translation>
    </message>
    <message>
        <source>Save the mask</source>
        <translation>Enregistrer le masque</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Remove this mask</source>
        <translation>Supprimer ce masque</translation>
    </message>
    <message>
        <source>Clear mask</source>
        <translation>Effacer le masque</translation>
    </message>
    <message>
        <source>Paint mask</source>
        <translation>Peindre le masque</translation>
    </message>
    <message>
        <source>Open an anatomical image</source>
        <translation>Ouvrir une image anatomique</translation>
    </message>
    <message>
        <source>Load anatomy</source>
        <translation>Charger l&apos;anatomie</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>The one that is painted, and whose statistics are shown</source>
        <translation>Celle qui est peinte, et dont les statistiques sont affichées</translation>
    </message>
    <message>
        <source>Show an image of the same session under the maps: NIfTI, or any file of a DICOM series</source>
        <translation>Afficher sous les cartes une image de la même séance : NIfTI, ou tout fichier d&apos;une série DICOM</translation>
    </message>
    <message>
        <source>NIfTI or DICOM (*)</source>
        <translation>NIfTI ou DICOM (*)</translation>
    </message>
    <message>
        <source>Masks and regions</source>
        <translation>Masques et régions</translation>
    </message>
    <message>
        <source>The left map</source>
        <translation>La carte de gauche</translation>
    </message>
    <message>
        <source>The right map</source>
        <translation>La carte de droite</translation>
    </message>
    <message>
        <source>Scale of</source>
        <translation>Échelle de</translation>
    </message>
    <message>
        <source>Each map keeps its own scale</source>
        <translation>Chaque carte garde sa propre échelle</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Values beyond it have the same colour</source>
        <translation>Les valeurs au-delà ont la même couleur</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Diverging suits a difference. Automatic also chooses the limits</source>
        <translation>Divergente convient à une différence. Automatique choisit aussi les limites</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Diverging</source>
        <translation>Divergente</translation>
    </message>
    <message>
        <source>Lock across maps and scans</source>
        <translation>Verrouiller entre cartes et acquisitions</translation>
    </message>
    <message>
        <source>Gives this scale to every map of this quantity, in every scan of the project</source>
        <translation>Donne cette échelle à toute carte de cette grandeur, dans chaque acquisition du projet</translation>
    </message>
    <message>
        <source>Rejected voxels</source>
        <translation>Voxels rejetés</translation>
    </message>
    <message>
        <source>With the last choice, the others also fade as their CRLB rises</source>
        <translation>Avec le dernier choix, les autres s&apos;estompent aussi quand leur CRLB augmente</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparents</translation>
    </message>
    <message>
        <source>Fade with the CRLB</source>
        <translation>Estomper selon la CRLB</translation>
    </message>
    <message>
        <source>Of the anatomy, as a share of its bright tissue</source>
        <translation>De l&apos;anatomie, en part de son tissu clair</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Crop to the head</source>
        <translation>Recadrer sur la tête</translation>
    </message>
    <message>
        <source>Otherwise the whole grid is shown</source>
        <translation>Sinon toute la grille est affichée</translation>
    </message>
</context>
<context>
    <name>residua::GroupTree</name>
    <message>
        <source>Group and its patterns</source>
        <translation>Groupe et ses motifs</translation>
    </message>
    <message>
        <source>T1 (ms)</source>
        <translation>T1 (ms)</translation>
    </message>
    <message>
        <source>T2 (ms)</source>
        <translation>T2 (ms)</translation>
    </message>
    <message>
        <source>Drag patterns onto a group to make them share its T1 and T2; the right mouse button does the same. Type a time as 1400 [900 .. 2000], as =1400 to fix it, or as another group&apos;s name to share only that time.</source>
        <translation>Faites glisser des motifs sur un groupe pour qu&apos;ils partagent ses T1 et T2&#xa0;; le clic droit fait de même. Saisissez un temps sous la forme 1400 [900 .. 2000], =1400 pour le fixer, ou le nom d&apos;un autre groupe pour ne partager que ce temps.</translation>
    </message>
    <message>
        <source>Not in the model</source>
        <translation>Hors du modèle</translation>
    </message>
    <message>
        <source>Move to a new group</source>
        <translation>Déplacer vers un nouveau groupe</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>Déplacer vers</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Macromolécules</translation>
    </message>
    <message>
        <source>Untick it to fit without its lines. The right mouse button splits and merges.</source>
        <translation>Décochez-le pour ajuster sans ses raies. Le bouton droit scinde et fusionne.</translation>
    </message>
    <message>
        <source>Split this group</source>
        <translation>Scinder ce groupe</translation>
    </message>
    <message>
        <source>Merge it with the next</source>
        <translation>Le fusionner avec le suivant</translation>
    </message>
</context>
<context>
    <name>residua::ImagingWorkspace</name>
    <message>
        <source>Imaging</source>
        <translation>Imagerie</translation>
    </message>
    <message>
        <source>Paints the brain</source>
        <translation>Peint le cerveau</translation>
    </message>
    <message>
        <source>Paints the skull</source>
        <translation>Peint le crâne</translation>
    </message>
    <message>
        <source>Reconstruct</source>
        <translation>Reconstruire</translation>
    </message>
    <message>
        <source>Run the whole pipeline with these settings</source>
        <translation>Exécuter toute la chaîne avec ces réglages</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Hold the solver where it is</source>
        <translation>Suspendre le solveur où il en est</translation>
    </message>
    <message>
        <source>Keep and make maps</source>
        <translation>Garder et cartographier</translation>
    </message>
    <message>
        <source>Water and lipid</source>
        <translation>Eau et lipides</translation>
    </message>
    <message>
        <source>Remove water</source>
        <translation>Retirer l&apos;eau</translation>
    </message>
    <message>
        <source>By HSVD, for each coil and k-space point</source>
        <translation>Par HSVD, pour chaque antenne et point de l&apos;espace k</translation>
    </message>
    <message>
        <source>Remove lipid</source>
        <translation>Retirer les lipides</translation>
    </message>
    <message>
        <source>It needs the skull and brain masks</source>
        <translation>Nécessite les masques du crâne et du cerveau</translation>
    </message>
    <message>
        <source>Spare NAA</source>
        <translation>Préserver NAA</translation>
    </message>
    <message>
        <source>Lipid rank</source>
        <translation>Rang lipides</translation>
    </message>
    <message>
        <source>Automatic stops when the scalp is no brighter than the brain</source>
        <translation>Le mode automatique s&apos;arrête quand le scalp n&apos;est pas plus intense que le cerveau</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Propose masks</source>
        <translation>Masques auto</translation>
    </message>
    <message>
        <source>From the lipid and water images</source>
        <translation>D&apos;après les images des lipides et de l&apos;eau</translation>
    </message>
    <message>
        <source>Body coil…</source>
        <translation>Ant. corps…</translation>
    </message>
    <message>
        <source>Open the body coil&apos;s water scan</source>
        <translation>Ouvrir l&apos;acquisition d&apos;eau de l&apos;antenne corps</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>The paper&apos;s, and the four that it is compared with</source>
        <translation>Celui de l&apos;article, et les quatre auxquels il est comparé</translation>
    </message>
    <message>
        <source>Low-rank TGV</source>
        <translation>TGV rang faible</translation>
    </message>
    <message>
        <source>Fixed V</source>
        <translation>V fixé</translation>
    </message>
    <message>
        <source>Low-rank TV</source>
        <translation>TV rang faible</translation>
    </message>
    <message>
        <source>TGV alone</source>
        <translation>TGV seule</translation>
    </message>
    <message>
        <source>No model</source>
        <translation>Sans modèle</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>The number of components</source>
        <translation>Le nombre de composantes</translation>
    </message>
    <message>
        <source>A multiple of the weight that suits the measured noise</source>
        <translation>Un multiple du poids adapté au bruit mesuré</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>Ordre 2</translation>
    </message>
    <message>
        <source>The weight of TGV&apos;s second term; the paper has 0.25</source>
        <translation>Le poids du second terme de la TGV&#xa0;; 0.25 dans l&apos;article</translation>
    </message>
    <message>
        <source>Shared edges</source>
        <translation>Bords communs</translation>
    </message>
    <message>
        <source>One norm over all components; the paper has one for each</source>
        <translation>Une norme pour toutes les composantes&#xa0;; l&apos;article en a une pour chacune</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>The solver stops sooner once the image has settled</source>
        <translation>Le solveur s&apos;arrête plus tôt si l&apos;image s&apos;est stabilisée</translation>
    </message>
    <message>
        <source>Virtual coils</source>
        <translation>Ant. virtuelles</translation>
    </message>
    <message>
        <source>How many are left after compression</source>
        <translation>Le nombre restant après compression</translation>
    </message>
    <message>
        <source>Undersample</source>
        <translation>Sous-échant.</translation>
    </message>
    <message>
        <source>Drop acquired points at random, to try an acceleration</source>
        <translation>Écarter au hasard des points acquis, pour essayer une accélération</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Itération %1</translation>
    </message>
    <message>
        <source>Data residual</source>
        <translation>Résidu des données</translation>
    </message>
    <message>
        <source>Keep reconstruction</source>
        <translation>Garder la reconstruction</translation>
    </message>
    <message>
        <source>Metabolites</source>
        <translation>Métabolites</translation>
    </message>
    <message>
        <source>Metabolites, the run before</source>
        <translation>Métabolites, calcul précédent</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Lipid</source>
        <translation>Lipides</translation>
    </message>
    <message>
        <source>Reconstructing…</source>
        <translation>Reconstruction…</translation>
    </message>
    <message>
        <source>Press Reconstruct.</source>
        <translation>Cliquez sur Reconstruire.</translation>
    </message>
    <message>
        <source>Open multi-coil k-space and its water scan, or the example under File.</source>
        <translation>Ouvrez un espace k multi-antenne et son acquisition d&apos;eau, ou l&apos;exemple du menu Fichier.</translation>
    </message>
    <message>
        <source>The settings have changed since. Press Reconstruct.</source>
        <translation>Les réglages ont changé depuis. Cliquez sur Reconstruire.</translation>
    </message>
    <message>
        <source>After a reconstruction, point at a voxel to see its spectrum at each step.</source>
        <translation>Après une reconstruction, pointez un voxel pour voir son spectre à chaque étape.</translation>
    </message>
    <message>
        <source>Reconstructed</source>
        <translation>Reconstruit</translation>
    </message>
    <message>
        <source>The run before</source>
        <translation>Calcul précédent</translation>
    </message>
    <message>
        <source>Reconstructing</source>
        <translation>Reconstruction</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Restore the part of NAA that lipid removal takes with it</source>
        <translation>Restituer la part de NAA que la suppression des lipides emporte</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>%1, with its V below</source>
        <translation>%1, avec son V en dessous</translation>
    </message>
    <message>
        <source>Which image is shown</source>
        <translation>L&apos;image affichée</translation>
    </message>
    <message>
        <source>Reconstruct again with added noise, for the CRLBs, and add the spectra to the project as a scan</source>
        <translation>Reconstruire avec du bruit ajouté, pour les CRLB, et ajouter les spectres au projet comme examen</translation>
    </message>
    <message>
        <source>Replicas</source>
        <translation>Répliques</translation>
    </message>
    <message>
        <source>Pairs of reconstructions with added noise, from which the maps get their CRLBs</source>
        <translation>Paires de reconstructions avec du bruit ajouté, dont les cartes tirent leurs CRLB</translation>
    </message>
    <message>
        <source>Imaging reconstructs k-space, and this scan holds spectra.</source>
        <translation>Imagerie reconstruit l&apos;espace k, or cette acquisition contient des spectres.</translation>
    </message>
    <message>
        <source>Press Keep and make maps.</source>
        <translation>Cliquez sur Garder et cartographier.</translation>
    </message>
    <message>
        <source>Take a value from the sweep</source>
        <translation>Prendre une valeur du balayage</translation>
    </message>
    <message>
        <source>Try it out</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>Sweep λ</source>
        <translation>Balayer λ</translation>
    </message>
    <message>
        <source>Show the images for lower and higher values side by side</source>
        <translation>Montrer côte à côte les images pour des valeurs plus basses et plus hautes</translation>
    </message>
    <message>
        <source>Sweep the rank</source>
        <translation>Balayer le rang</translation>
    </message>
    <message>
        <source>1 voxel</source>
        <translation>1 voxel</translation>
    </message>
    <message>
        <source>2 voxels</source>
        <translation>2 voxels</translation>
    </message>
    <message>
        <source>4 voxels</source>
        <translation>4 voxels</translation>
    </message>
    <message>
        <source>Lesion</source>
        <translation>Lésion</translation>
    </message>
    <message>
        <source>It lacks half of the strongest peak</source>
        <translation>Il lui manque la moitié du pic le plus fort</translation>
    </message>
    <message>
        <source>Plant a lesion</source>
        <translation>Placer une lésion</translation>
    </message>
    <message>
        <source>Add it to the k-space at the picked voxel, and see how much of it comes back</source>
        <translation>L&apos;ajouter à l&apos;espace k au voxel choisi et voir quelle part en est retrouvée</translation>
    </message>
    <message>
        <source>%1 % of its contrast came back.</source>
        <translation>%1 % de son contraste a été retrouvé.</translation>
    </message>
    <message>
        <source>Click a voxel to choose the lesion&apos;s place.</source>
        <translation>Cliquez sur un voxel pour choisir la place de la lésion.</translation>
    </message>
    <message>
        <source>Restore lesions</source>
        <translation>Restaurer les lésions</translation>
    </message>
    <message>
        <source>Refit the spots in which the data clearly disagree with the image</source>
        <translation>Réajuster les zones où les données contredisent nettement l&apos;image</translation>
    </message>
    <message>
        <source>Slice by slice</source>
        <translation>Coupe par coupe</translation>
    </message>
    <message>
        <source>Reconstruct as release 0.4.0 did</source>
        <translation>Reconstruire comme la version 0.4.0</translation>
    </message>
    <message>
        <source>The planted lesion, as it came back</source>
        <translation>La lésion placée, telle que retrouvée</translation>
    </message>
</context>
<context>
    <name>residua::InversionSeriesPanel</name>
    <message>
        <source>Scan</source>
        <translation>Acquisition</translation>
    </message>
    <message>
        <source>TI (ms)</source>
        <translation>TI (ms)</translation>
    </message>
    <message>
        <source>Tick the scans that belong to the inversion series, or that have a long echo time</source>
        <translation>Cochez les acquisitions de la série d&apos;inversion, ou celles à temps d&apos;écho long</translation>
    </message>
    <message>
        <source>The inversion time; empty for the header&apos;s, or &apos;long TE&apos; for a scan at a long echo time</source>
        <translation>Le temps d&apos;inversion&#xa0;; vide pour celui de l&apos;en-tête, ou &apos;long TE&apos; pour une acquisition à temps d&apos;écho long</translation>
    </message>
    <message>
        <source>Add the proposed peaks</source>
        <translation>Ajouter les pics proposés</translation>
    </message>
    <message>
        <source>Those that change sign or outlive the macromolecules; the TI series page marks them</source>
        <translation>Ceux qui changent de signe ou survivent aux macromolécules&#xa0;; la page Série TI les signale</translation>
    </message>
    <message>
        <source>Peaks from the series</source>
        <translation>Pics issus de la série</translation>
    </message>
    <message>
        <source>Scans of the series</source>
        <translation>Acquisitions de la série</translation>
    </message>
    <message>
        <source>long TE</source>
        <translation>TE long</translation>
    </message>
    <message>
        <source>Open the scans at other inversion times, and one at a long echo time if you have it. Tick them in the table below.</source>
        <translation>Ouvrez les acquisitions à d&apos;autres temps d&apos;inversion, et une à temps d&apos;écho long si vous en avez. Cochez-les dans le tableau ci-dessous.</translation>
    </message>
    <message>
        <source>TI %1</source>
        <translation>TI %1</translation>
    </message>
    <message>
        <source>Metabolites are nulled best at TI %1 ms.</source>
        <translation>Les métabolites sont le mieux annulés à TI %1 ms.</translation>
    </message>
    <message>
        <source>Proposed residuals: %1.</source>
        <translation>Pics résiduels proposés&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>residua::IterationHistory</name>
    <message>
        <source>Select two iterations, with Ctrl held, to compare them; or one, to compare it with the latest.</source>
        <translation>Sélectionnez deux itérations avec Ctrl pour les comparer, ou une seule pour la comparer à la dernière.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Go back to it</source>
        <translation>Y revenir</translation>
    </message>
    <message>
        <source>Take the constraints of the selected iteration, as a new one</source>
        <translation>Reprendre les contraintes de l&apos;itération sélectionnée dans une nouvelle itération</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Retour à %1</translation>
    </message>
    <message>
        <source>%1. %2 (peaks: %3, %4)</source>
        <translation>%1. %2 (pics&#xa0;: %3, %4)</translation>
    </message>
    <message>
        <source>assisted</source>
        <translation>assisté</translation>
    </message>
    <message>
        <source>plain AMARES</source>
        <translation>AMARES simple</translation>
    </message>
</context>
<context>
    <name>residua::LawControls</name>
    <message>
        <source>free, shared, or a formula; empty for what * says, or the default</source>
        <translation>free, shared ou une formule ; vide pour ce que dit *, ou le défaut</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Edit the law</source>
        <translation>Modifier la loi</translation>
    </message>
    <message>
        <source>What a formula can use, for each spectrum of the data</source>
        <translation>Ce qu&apos;une formule peut utiliser, pour chaque spectre des données</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Loi</translation>
    </message>
    <message>
        <source>Take a ready-made law as text, or save or load one</source>
        <translation>Prendre une loi toute faite en texte, ou en enregistrer ou en charger une</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Take peaks, or the settings of Metabolites</source>
        <translation>Prendre des pics, ou les réglages de Métabolites</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Read a table of variables, or of events</source>
        <translation>Lire une table de variables ou d&apos;événements</translation>
    </message>
    <message>
        <source>Spectra and averages</source>
        <translation>Spectres et moyennes</translation>
    </message>
    <message>
        <source>First spectrum</source>
        <translation>Premier spectre</translation>
    </message>
    <message>
        <source>The clock t starts there</source>
        <translation>Le temps t commence là</translation>
    </message>
    <message>
        <source>Last spectrum</source>
        <translation>Dernier spectre</translation>
    </message>
    <message>
        <source>Later ones are left out</source>
        <translation>Les suivants sont omis</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>le dernier</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omettre</translation>
    </message>
    <message>
        <source>The numbers of spectra, such as 3, 17</source>
        <translation>Les numéros des spectres, par exemple 3, 17</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Répétitions</translation>
    </message>
    <message>
        <source>Spectra with the same variables. Automatically they are averaged if the header tells conditions apart</source>
        <translation>Spectres aux mêmes variables. En automatique, ils sont moyennés si l&apos;en-tête distingue des conditions</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Average them</source>
        <translation>Les moyenner</translation>
    </message>
    <message>
        <source>Keep them apart</source>
        <translation>Les garder séparés</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Moyenner</translation>
    </message>
    <message>
        <source>So many successive spectra; never those of different conditions</source>
        <translation>Autant de spectres successifs ; jamais ceux de conditions différentes</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Glissante</translation>
    </message>
    <message>
        <source>An average starts at every spectrum</source>
        <translation>Une moyenne commence à chaque spectre</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Repos</translation>
    </message>
    <message>
        <source>Rest and task alternate, from the first spectrum of the data on</source>
        <translation>Repos et tâche alternent, dès le premier spectre des données</translation>
    </message>
    <message>
        <source>It is the variable stimulus</source>
        <translation>C&apos;est la variable stimulus</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Haemodynamic response</source>
        <translation>Réponse hémodynamique</translation>
    </message>
    <message>
        <source>Convolve the task and any events with it</source>
        <translation>Convoluer la tâche et les événements avec elle</translation>
    </message>
    <message>
        <source>Drift from spectrum to spectrum</source>
        <translation>Dérive d&apos;un spectre à l&apos;autre</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>All lines move together</source>
        <translation>Toutes les raies se déplacent ensemble</translation>
    </message>
    <message>
        <source>All lines turn together</source>
        <translation>Toutes les raies tournent ensemble</translation>
    </message>
    <message>
        <source>All lines widen together, so that narrowing is not taken for a change of amount</source>
        <translation>Toutes les raies s&apos;élargissent ensemble, pour qu&apos;un affinement ne passe pas pour un changement de quantité</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texte (*.txt)</translation>
    </message>
    <message>
        <source>Save the law…</source>
        <translation>Enregistrer la loi…</translation>
    </message>
    <message>
        <source>Save the law</source>
        <translation>Enregistrer la loi</translation>
    </message>
    <message>
        <source>Load a law…</source>
        <translation>Charger une loi…</translation>
    </message>
    <message>
        <source>Load a law</source>
        <translation>Charger une loi</translation>
    </message>
    <message>
        <source>Save the values of each spectrum…</source>
        <translation>Enregistrer les valeurs de chaque spectre…</translation>
    </message>
    <message>
        <source>Save the values of each spectrum</source>
        <translation>Enregistrer les valeurs de chaque spectre</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The basis and settings of Metabolites</source>
        <translation>La base et les réglages de Métabolites</translation>
    </message>
    <message>
        <source>Choose the signals</source>
        <translation>Choisir les signaux</translation>
    </message>
    <message>
        <source>The peaks of the Peaks workspace</source>
        <translation>Les pics de l&apos;espace Pics</translation>
    </message>
    <message>
        <source>Read a table of variables</source>
        <translation>Lire une table de variables</translation>
    </message>
    <message>
        <source>Read BIDS events</source>
        <translation>Lire des événements BIDS</translation>
    </message>
    <message>
        <source>Only those of the header</source>
        <translation>Seulement celles de l&apos;en-tête</translation>
    </message>
    <message>
        <source>* (the rest)</source>
        <translation>* (le reste)</translation>
    </message>
</context>
<context>
    <name>residua::LawEditor</name>
    <message>
        <source>Law</source>
        <translation>Loi</translation>
    </message>
    <message>
        <source>One statement on each line, such as
PCr.amplitude = full - drop * exp(-t / tau)</source>
        <translation>Un énoncé par ligne, par exemple
PCr.amplitude = full - drop * exp(-t / tau)</translation>
    </message>
    <message>
        <source>NAME.PARAMETER = free, shared or a formula. NAME.unknown ~ 30 [5 .. 200] gives a start and bounds. The fit follows when you pause, or at Ctrl+Enter.</source>
        <translation>NOM.PARAMÈTRE = free, shared ou une formule. NOM.inconnue ~ 30 [5 .. 200] donne un départ et des bornes. L&apos;ajustement suit à la pause, ou avec Ctrl+Entrée.</translation>
    </message>
</context>
<context>
    <name>residua::LinesPage</name>
    <message>
        <source>Pick</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Click to add a line. Drag its top or its flanks; Delete removes it.</source>
        <translation>Cliquez pour ajouter une raie. Tirez son sommet ou ses flancs ; Suppr la retire.</translation>
    </message>
    <message>
        <source>Group lines</source>
        <translation>Grouper les raies</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>The selected lines become one entry of the basis, named by what stands before the _</source>
        <translation>Les raies choisies deviennent une entrée de la base, nommée d&apos;après ce qui précède le _</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>Dégrouper</translation>
    </message>
    <message>
        <source>Each selected line becomes an entry of its own</source>
        <translation>Chaque raie choisie devient une entrée à part</translation>
    </message>
    <message>
        <source>The usual lines</source>
        <translation>Les raies habituelles</translation>
    </message>
    <message>
        <source>Take back all edits of the lines</source>
        <translation>Annuler toutes les modifications des raies</translation>
    </message>
    <message>
        <source>The MM spectrum is used as measured, until you edit these lines or choose them as its Form.</source>
        <translation>Le spectre MM est utilisé tel que mesuré, tant que vous ne modifiez pas ces raies ni ne les choisissez comme sa Forme.</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Ajustement</translation>
    </message>
</context>
<context>
    <name>residua::LipidsWorkspace</name>
    <message>
        <source>Lipids</source>
        <translation>Lipides</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspect</translation>
    </message>
    <message>
        <source>For filter diagonalisation, drag with Shift held to add a window, or drag a window&apos;s edge.</source>
        <translation>Pour la diagonalisation filtrée, faites glisser avec Maj pour ajouter une fenêtre, ou déplacez le bord d&apos;une fenêtre.</translation>
    </message>
    <message>
        <source>Triglycerides</source>
        <translation>Triglycérides</translation>
    </message>
    <message>
        <source>Choose method</source>
        <translation>Choisir la méthode</translation>
    </message>
    <message>
        <source>Shifts and T2s</source>
        <translation>Dépl. et T2</translation>
    </message>
    <message>
        <source>Methods side by side</source>
        <translation>Méthodes côte à côte</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Joint is one fit with a Voigt shape and eddy currents. Stepwise and peaks are the paper&apos;s two.</source>
        <translation>Conjointe&#xa0;: un seul ajustement, avec forme de Voigt et courants de Foucault. Par étapes et Pics sont les deux méthodes de l&apos;article.</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Conjointe</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Par étapes</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pics</translation>
    </message>
    <message>
        <source>Eddy-current phase</source>
        <translation>Courants de Foucault</translation>
    </message>
    <message>
        <source>Fit a smooth phase over the start of the FID</source>
        <translation>Ajuster une phase lisse sur le début du FID</translation>
    </message>
    <message>
        <source>Fit the chain length</source>
        <translation>Ajuster la long. de chaîne</translation>
    </message>
    <message>
        <source>Otherwise it is 16.8 + 0.25 ndb</source>
        <translation>Sinon, elle vaut 16.8 + 0.25 ndb</translation>
    </message>
    <message>
        <source>Undersample</source>
        <translation>Sous-échant.</translation>
    </message>
    <message>
        <source>Fit 32 samples, as multi-echo imaging would. The FID view marks them.</source>
        <translation>Ajuster 32 échantillons, comme en imagerie multi-écho. La vue FID les signale.</translation>
    </message>
    <message>
        <source>Link nmidb to ndb</source>
        <translation>Lier nmidb à ndb</translation>
    </message>
    <message>
        <source>nmidb = 0.093 ndb², which is steady but biased</source>
        <translation>nmidb = 0.093 ndb², ce qui est stable mais biaisé</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Départs</translation>
    </message>
    <message>
        <source>The number of random starts</source>
        <translation>Le nombre de départs aléatoires</translation>
    </message>
    <message>
        <source>Correct for T2</source>
        <translation>Corriger du T2</translation>
    </message>
    <message>
        <source>With the table below</source>
        <translation>Avec le tableau ci-dessous</translation>
    </message>
    <message>
        <source>The echo time, if the header&apos;s is missing or wrong</source>
        <translation>Le temps d&apos;écho, si celui de l&apos;en-tête manque ou est faux</translation>
    </message>
    <message>
        <source>Map this method&apos;s error</source>
        <translation>Cartographier l&apos;erreur</translation>
    </message>
    <message>
        <source>Over all compositions, on simulated signals</source>
        <translation>Sur toutes les compositions, avec des signaux simulés</translation>
    </message>
    <message>
        <source>Error over ndb and nmidb</source>
        <translation>Erreur selon ndb et nmidb</translation>
    </message>
    <message>
        <source>Try values by hand</source>
        <translation>Essais à la main</translation>
    </message>
    <message>
        <source>Moving it holds the value, and the rest is fitted around it</source>
        <translation>Le déplacer fixe la valeur, et le reste est ajusté en conséquence</translation>
    </message>
    <message>
        <source>Fat fraction</source>
        <translation>Fract. grasse</translation>
    </message>
    <message>
        <source>Fit them again</source>
        <translation>Les réajuster</translation>
    </message>
    <message>
        <source>Release the values that are held</source>
        <translation>Libérer les valeurs fixées</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Muscle</translation>
    </message>
    <message>
        <source>Windows for lipids, creatine and water</source>
        <translation>Fenêtres pour les lipides, la créatine et l&apos;eau</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Comme publié</translation>
    </message>
    <message>
        <source>200 points, and two narrow windows at 1.49 and 1.28 ppm</source>
        <translation>200 points, et deux fenêtres étroites à 1.49 et 1.28 ppm</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenêtres</translation>
    </message>
    <message>
        <source>In ppm, as in 0.7:2.4; 2.9:3.3. You can also drag their edges, or add one with Shift held.</source>
        <translation>En ppm, comme 0.7:2.4; 2.9:3.3. Vous pouvez aussi déplacer leurs bords, ou en ajouter une avec Maj.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>How far the basis reaches beyond each window, to take up the neighbours&apos; tails</source>
        <translation>De combien la base déborde de chaque fenêtre, pour absorber les ailes des raies voisines</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>How much of the FID is used</source>
        <translation>La part du FID utilisée</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>How many lines are solved for; automatic takes those above the noise</source>
        <translation>Le nombre de raies calculées&#xa0;; en automatique, celles qui sortent du bruit</translation>
    </message>
    <message>
        <source>Assign EMCL and IMCL</source>
        <translation>Attribuer EMCL et IMCL</translation>
    </message>
    <message>
        <source>Name the muscle&apos;s lines, and give their ratios</source>
        <translation>Nommer les raies du muscle, et donner leurs rapports</translation>
    </message>
    <message>
        <source>Fibre angle</source>
        <translation>Angle fibres</translation>
    </message>
    <message>
        <source>Between the fibres and the field. It sets where EMCL is expected.</source>
        <translation>Entre les fibres et le champ. Il fixe la position attendue d&apos;EMCL.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Continue with AMARES</source>
        <translation>Continuer avec AMARES</translation>
    </message>
    <message>
        <source>Hand these lines to the Peaks workspace as starting values</source>
        <translation>Transmettre ces raies à l&apos;espace Pics comme valeurs initiales</translation>
    </message>
    <message>
        <source>Lines from FDM</source>
        <translation>Raies issues de FDM</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Shift (ppm)</source>
        <translation>Dépl. (ppm)</translation>
    </message>
    <message>
        <source>T2 (ms)</source>
        <translation>T2 (ms)</translation>
    </message>
    <message>
        <source>Edit the table</source>
        <translation>Modifier le tableau</translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation>Utilisé&#xa0;: %1</translation>
    </message>
    <message>
        <source>In vivo</source>
        <translation>In vivo</translation>
    </message>
    <message>
        <source>The paper&apos;s values for subcutaneous fat at 3 T</source>
        <translation>Les valeurs de l&apos;article pour la graisse sous-cutanée à 3 T</translation>
    </message>
    <message>
        <source>In vitro</source>
        <translation>In vitro</translation>
    </message>
    <message>
        <source>The paper&apos;s values for oils at 4.7 T</source>
        <translation>Les valeurs de l&apos;article pour les huiles à 4.7 T</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>A table with the columns ppm and t2_ms</source>
        <translation>Un tableau avec les colonnes ppm et t2_ms</translation>
    </message>
    <message>
        <source>Import shifts and T2s</source>
        <translation>Importer déplacements et T2</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Export shifts and T2s</source>
        <translation>Exporter déplacements et T2</translation>
    </message>
    <message>
        <source>Measure T2s</source>
        <translation>Mesurer T2</translation>
    </message>
    <message>
        <source>From this scan&apos;s echo times. To make one scan of several, use the right mouse button on the list of scans.</source>
        <translation>D&apos;après les temps d&apos;écho de cette acquisition. Pour en réunir plusieurs en une, faites un clic droit sur la liste des acquisitions.</translation>
    </message>
    <message>
        <source>T2 of each line</source>
        <translation>T2 de chaque raie</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustement…</translation>
    </message>
    <message>
        <source>As described</source>
        <translation>Comme décrit</translation>
    </message>
    <message>
        <source>Free lines</source>
        <translation>Raies libres</translation>
    </message>
    <message>
        <source>Each gets its own shift and width, if the table&apos;s leave more than noise</source>
        <translation>Chacune reçoit son déplacement et sa largeur propres, si ceux du tableau laissent plus que du bruit</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Couplings</source>
        <translation>Couplages</translation>
    </message>
    <message>
        <source>Model the multiplets and their evolution. The T2s should then be free of it.</source>
        <translation>Modéliser les multiplets et leur évolution. Les T2 doivent alors en être exempts.</translation>
    </message>
    <message>
        <source>T1 of water</source>
        <translation>T1 de l&apos;eau</translation>
    </message>
    <message>
        <source>T1 of fat</source>
        <translation>T1 de la graisse</translation>
    </message>
    <message>
        <source>Corrects for saturation at the scan&apos;s TR</source>
        <translation>Corrige la saturation au TR de l&apos;acquisition</translation>
    </message>
    <message>
        <source>not corrected</source>
        <translation>non corrigé</translation>
    </message>
    <message>
        <source>Liver</source>
        <translation>Foie</translation>
    </message>
    <message>
        <source>The T2s and T1s of the liver at 3 T</source>
        <translation>Les T2 et T1 du foie à 3 T</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Muscle windows</source>
        <translation>Fenêtres du muscle</translation>
    </message>
    <message>
        <source>Between the fibres and the field. If it is unknown, it is fitted.</source>
        <translation>Entre les fibres et le champ. S&apos;il est inconnu, il est ajusté.</translation>
    </message>
    <message>
        <source>For mmol/kg</source>
        <translation>Pour les mmol/kg</translation>
    </message>
    <message>
        <source>Water content</source>
        <translation>Teneur en eau</translation>
    </message>
    <message>
        <source>Of the muscle, by weight</source>
        <translation>Du muscle, en poids</translation>
    </message>
    <message>
        <source>Creatine</source>
        <translation>Créatine</translation>
    </message>
    <message>
        <source>Total creatine in the muscle</source>
        <translation>Créatine totale dans le muscle</translation>
    </message>
    <message>
        <source>Protons</source>
        <translation>Protons</translation>
    </message>
    <message>
        <source>Of a triglyceride, in the line at 1.3 ppm</source>
        <translation>D&apos;un triglycéride, dans la raie à 1,3 ppm</translation>
    </message>
    <message>
        <source>Relaxation times</source>
        <translation>Temps de relaxation</translation>
    </message>
    <message>
        <source>Lipid</source>
        <translation>Lipide</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>The default is for 3 T</source>
        <translation>La valeur par défaut vaut à 3 T</translation>
    </message>
</context>
<context>
    <name>residua::MacromoleculeEditor</name>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
</context>
<context>
    <name>residua::MacromoleculesWorkspace</name>
    <message>
        <source>Scans of the series</source>
        <translation>Acquisitions de la série</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Macromolécules</translation>
    </message>
    <message>
        <source>Making the MM spectrum</source>
        <translation>Création du spectre MM</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Pointer</translation>
    </message>
    <message>
        <source>Click a residual peak of either sign. Drag its handle up or down to subtract more or less; that holds its amplitude.</source>
        <translation>Cliquez sur un pic résiduel, positif ou négatif. Montez ou descendez sa poignée pour soustraire plus ou moins&#xa0;; cela fixe son amplitude.</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>TI series</source>
        <translation>Série TI</translation>
    </message>
    <message>
        <source>Two iterations</source>
        <translation>Deux itérations</translation>
    </message>
    <message>
        <source>AMARES and HLSVD</source>
        <translation>AMARES et HLSVD</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>Residue (MM)</source>
        <translation>Reste (MM)</translation>
    </message>
    <message>
        <source>Narrow part</source>
        <translation>Partie étroite</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Check the phase, then click the residual peaks or choose a Preset.</source>
        <translation>Vérifiez la phase, puis cliquez sur les pics résiduels ou sur un Préréglage.</translation>
    </message>
    <message>
        <source>When no narrow peak is left, press Add to a basis or Export.</source>
        <translation>Quand il ne reste aucun pic étroit, cliquez sur Vers une base ou Exporter.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Raies</translation>
    </message>
</context>
<context>
    <name>residua::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Nouveau projet</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open data, a project or a recipe</source>
        <translation>Ouvrir des données, un projet ou une recette</translation>
    </message>
    <message>
        <source>Open a scan &amp;folder…</source>
        <translation>Ouvrir un &amp;dossier d&apos;acquisition…</translation>
    </message>
    <message>
        <source>Open a scan folder</source>
        <translation>Ouvrir un dossier d&apos;acquisition</translation>
    </message>
    <message>
        <source>Open a &amp;water reference…</source>
        <translation>Ouvrir une référence d&apos;&amp;eau…</translation>
    </message>
    <message>
        <source>Open the water reference of this scan</source>
        <translation>Ouvrir la référence d&apos;eau de cette acquisition</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>Exem&amp;ples</translation>
    </message>
    <message>
        <source>&amp;Save project</source>
        <translation>Enregi&amp;strer le projet</translation>
    </message>
    <message>
        <source>Save project &amp;as…</source>
        <translation>Enregistrer le projet so&amp;us…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affi&amp;chage</translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>Couleurs &amp;sombres</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;This workspace</source>
        <translation>&amp;Cet espace de travail</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;About Residua</source>
        <translation>À &amp;propos de Residua</translation>
    </message>
    <message>
        <source>About Residua</source>
        <translation>À propos de Residua</translation>
    </message>
    <message>
        <source>Residua %1, a workbench for in vivo MR spectroscopy.

It is for research, and is not a medical device.
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Residua %1, un atelier de spectroscopie RM in vivo.

Il est destiné à la recherche et n&apos;est pas un dispositif médical.
Logiciel libre sous licence GNU GPL, version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Open a reference for e&amp;ddy currents…</source>
        <translation>Ouvrir une réf. courants de &amp;Foucault…</translation>
    </message>
    <message>
        <source>Open a separate water scan for eddy currents</source>
        <translation>Ouvrir une acquisition d&apos;eau distincte pour les courants de Foucault</translation>
    </message>
    <message>
        <source>Open files as one se&amp;ries…</source>
        <translation>Ouvrir des fichiers en une sér&amp;ie…</translation>
    </message>
    <message>
        <source>Choose all spectra of the series</source>
        <translation>Choisir tous les spectres de la série</translation>
    </message>
    <message>
        <source>You can also drop files on the window.</source>
        <translation>Vous pouvez aussi déposer des fichiers sur la fenêtre.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Ensuite : %1</translation>
    </message>
    <message>
        <source>&amp;Start page</source>
        <translation>Page d&apos;&amp;accueil</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>&amp;Search commands</source>
        <translation>&amp;Rechercher une commande</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
</context>
<context>
    <name>residua::MapList</name>
    <message>
        <source>Which map is shown. Type a name to find its maps</source>
        <translation>La carte affichée. Tapez un nom pour trouver ses cartes</translation>
    </message>
    <message>
        <source>No maps yet</source>
        <translation>Pas encore de cartes</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Au cours du temps</translation>
    </message>
    <message>
        <source>The whole fit</source>
        <translation>L&apos;ajustement entier</translation>
    </message>
    <message>
        <source>%1 over time</source>
        <translation>%1 au cours du temps</translation>
    </message>
</context>
<context>
    <name>residua::MapPlot</name>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
</context>
<context>
    <name>residua::MapsWorkspace</name>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Its settings are those in its own workspace</source>
        <translation>Ses réglages sont ceux de son propre espace</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pics</translation>
    </message>
    <message>
        <source>Metabolites</source>
        <translation>Métabolites</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Macromolécules</translation>
    </message>
    <message>
        <source>Triglycerides</source>
        <translation>Triglycérides</translation>
    </message>
    <message>
        <source>Muscle (FDM)</source>
        <translation>Muscle (FDM)</translation>
    </message>
    <message>
        <source>Fit all voxels</source>
        <translation>Tout ajuster</translation>
    </message>
    <message>
        <source>Those in the fit&apos;s mask, if there is one. Cancelling keeps what is done.</source>
        <translation>Tous les voxels, ou ceux du masque d&apos;ajustement s&apos;il existe. Annuler conserve ce qui est fait.</translation>
    </message>
    <message>
        <source>Refit this one</source>
        <translation>Réajuster</translation>
    </message>
    <message>
        <source>Fit the picked voxel with the present settings, and put it into the maps</source>
        <translation>Ajuster le voxel choisi avec les réglages actuels, et le reporter dans les cartes</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Makes the fit&apos;s mask from the voxels whose signal is above this share of the brightest</source>
        <translation>Crée le masque d&apos;ajustement avec les voxels dont le signal dépasse cette part du plus intense</translation>
    </message>
    <message>
        <source>Mask by threshold</source>
        <translation>Masquer par seuil</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>CRLB above</source>
        <translation>CRLB &gt;</translation>
    </message>
    <message>
        <source>SD above</source>
        <translation>ET &gt;</translation>
    </message>
    <message>
        <source>In the map&apos;s own unit</source>
        <translation>Dans l&apos;unité de la carte</translation>
    </message>
    <message>
        <source>SNR below</source>
        <translation>RSB &lt;</translation>
    </message>
    <message>
        <source>The tallest fitted peak over the noise</source>
        <translation>Le plus haut pic ajusté sur le bruit</translation>
    </message>
    <message>
        <source>Width above</source>
        <translation>Largeur &gt;</translation>
    </message>
    <message>
        <source>The fitted line width</source>
        <translation>La largeur de raie ajustée</translation>
    </message>
    <message>
        <source>Open the region&apos;s mean</source>
        <translation>Moyenne de la région</translation>
    </message>
    <message>
        <source>Add its aligned mean spectrum to the project as a scan</source>
        <translation>Ajouter son spectre moyen aligné au projet comme acquisition</translation>
    </message>
    <message>
        <source>Propagate the noise</source>
        <translation>Propager le bruit</translation>
    </message>
    <message>
        <source>Tissue fractions…</source>
        <translation>Fract. tissulaires…</translation>
    </message>
    <message>
        <source>Export maps…</source>
        <translation>Export cartes…</translation>
    </message>
    <message>
        <source>Choose method</source>
        <translation>Choisir la méthode</translation>
    </message>
    <message>
        <source>Fit all voxels first.</source>
        <translation>Ajustez d&apos;abord tous les voxels.</translation>
    </message>
    <message>
        <source>Refit voxel</source>
        <translation>Réajuster le voxel</translation>
    </message>
    <message>
        <source>Tissue fractions</source>
        <translation>Fractions tissulaires</translation>
    </message>
    <message>
        <source>Grey matter %1, white matter %2, CSF %3</source>
        <translation>Substance grise %1, substance blanche %2, LCR %3</translation>
    </message>
    <message>
        <source>Export maps</source>
        <translation>Exporter les cartes</translation>
    </message>
    <message>
        <source>The maps are written.</source>
        <translation>Les cartes sont écrites.</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Cartes</translation>
    </message>
    <message>
        <source>Status of the fits</source>
        <translation>État des ajustements</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>Paints the fit&apos;s mask</source>
        <translation>Peint le masque d&apos;ajust.</translation>
    </message>
    <message>
        <source>Drag with Shift held to see a range&apos;s integral as a map.</source>
        <translation>Faites glisser avec Maj pour voir l&apos;intégrale d&apos;une plage sous forme de carte.</translation>
    </message>
    <message>
        <source>The voxel</source>
        <translation>Le voxel</translation>
    </message>
    <message>
        <source>These data are k-space. Reconstruct them in the Imaging workspace.</source>
        <translation>Ces données sont dans l&apos;espace k. Reconstruisez-les dans l&apos;onglet Imagerie.</translation>
    </message>
    <message>
        <source>Open a grid of spectra to make maps. For a single voxel, load an anatomy to see where it lies.</source>
        <translation>Ouvrez une grille de spectres pour créer des cartes. Pour un voxel unique, chargez une anatomie pour voir sa position.</translation>
    </message>
    <message>
        <source>Magnitude from %1 to %2 ppm, not fitted</source>
        <translation>Module de %1 à %2 ppm, sans ajustement</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustement…</translation>
    </message>
    <message>
        <source>The settings have changed since these maps were made.</source>
        <translation>Les réglages ont changé depuis la création de ces cartes.</translation>
    </message>
    <message>
        <source>Voxel %1, %2, %3</source>
        <translation>Voxel %1, %2, %3</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Export the regions&apos; table…</source>
        <translation>Exporter la table des régions…</translation>
    </message>
    <message>
        <source>The mean and scatter of every map in every region, as CSV</source>
        <translation>La moyenne et la dispersion de chaque carte dans chaque région, en CSV</translation>
    </message>
    <message>
        <source>Export the regions&apos; table</source>
        <translation>Exporter la table des régions</translation>
    </message>
    <message>
        <source>Paints a region</source>
        <translation>Peint une région</translation>
    </message>
    <message>
        <source>A fit gives the uncertainty</source>
        <translation>Un ajustement donne l&apos;incertitude</translation>
    </message>
    <message>
        <source>Propose a mask</source>
        <translation>Masque auto</translation>
    </message>
    <message>
        <source>From the metabolite signal, and the excited volume if the header has it</source>
        <translation>D&apos;après le signal des métabolites, et le volume excité si l&apos;en-tête l&apos;indique</translation>
    </message>
    <message>
        <source>For each voxel, from maps of grey matter, white matter and CSF, or from FAST&apos;s labels</source>
        <translation>Pour chaque voxel, d&apos;après des cartes de substance grise, de substance blanche et de LCR, ou les étiquettes de FAST</translation>
    </message>
    <message>
        <source>Export a figure…</source>
        <translation>Exporter une figure…</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>Exporter une figure</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Plans</translation>
    </message>
    <message>
        <source>Results of the voxel</source>
        <translation>Résultats du voxel</translation>
    </message>
    <message>
        <source>Means over the region</source>
        <translation>Moyennes sur la région</translation>
    </message>
    <message>
        <source>From %1 to %2 ppm. Drag over a map to choose the block.</source>
        <translation>De %1 à %2 ppm. Faites glisser sur une carte pour choisir le bloc.</translation>
    </message>
    <message>
        <source>Press Fit all voxels. To try settings first, click a voxel and open the method&apos;s workspace.</source>
        <translation>Appuyez sur « Tout ajuster ». Pour essayer d&apos;abord des réglages, cliquez sur un voxel et ouvrez l&apos;espace de la méthode.</translation>
    </message>
    <message>
        <source>This voxel has no fit.</source>
        <translation>Ce voxel n&apos;a pas d&apos;ajustement.</translation>
    </message>
    <message>
        <source>A preview; Fit all voxels keeps it</source>
        <translation>Un aperçu ; « Tout ajuster » le conserve</translation>
    </message>
    <message>
        <source>Which voxels to fit</source>
        <translation>Voxels à ajuster</translation>
    </message>
    <message>
        <source>Regions, noise and tissue</source>
        <translation>Régions, bruit et tissus</translation>
    </message>
    <message>
        <source>What the results are of</source>
        <translation>Ce sur quoi portent les résultats</translation>
    </message>
    <message>
        <source>Reconstruct %1 more times with added noise, for finer CRLB maps</source>
        <translation>Reconstruire encore %1 fois avec du bruit ajouté, pour des cartes de CRLB plus fines</translation>
    </message>
    <message>
        <source>CRLB (%)</source>
        <translation>CRLB (%)</translation>
    </message>
    <message>
        <source>CRLB</source>
        <translation>CRLB</translation>
    </message>
    <message>
        <source>SD (%)</source>
        <translation>Écart-type (%)</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>A relative limit drops low concentrations, which biases means upwards. Values that rest on a prior fail it too.</source>
        <translation>Une limite relative écarte les faibles concentrations, ce qui biaise les moyennes vers le haut. Les valeurs qui reposent sur un a priori y échouent aussi.</translation>
    </message>
    <message>
        <source>These spectra were not regularised, so their CRLBs are already true.</source>
        <translation>Ces spectres n&apos;ont pas été régularisés : leurs CRLB sont déjà justes.</translation>
    </message>
    <message>
        <source>Maps need a grid. For this single voxel, Anatomy shows where it lies.</source>
        <translation>Les cartes nécessitent une grille. Pour ce voxel unique, Anatomie montre sa position.</translation>
    </message>
    <message>
        <source>Read the findings under Means over the region, then press Export maps.</source>
        <translation>Lisez les constats sous Moyennes sur la région, puis cliquez sur Export cartes.</translation>
    </message>
    <message>
        <source>Press Fit all voxels.</source>
        <translation>Cliquez sur Tout ajuster.</translation>
    </message>
    <message>
        <source>Point at a voxel to see its fit, then press Export maps.</source>
        <translation>Pointez un voxel pour voir son ajustement, puis cliquez sur Export cartes.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>Such as: tNAA, tCho ratio, Pi ph. With none, it is the map on show</source>
        <translation>Par exemple : tNAA, tCho ratio, Pi ph. Sans indication, c&apos;est la carte affichée</translation>
    </message>
    <message>
        <source>Write whole numbers from 1, with commas between.</source>
        <translation>Écrivez des entiers à partir de 1, séparés par des virgules.</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Coupes</translation>
    </message>
    <message>
        <source>Counted from 1. With none, it is the slice on show</source>
        <translation>Comptées à partir de 1. Sans indication, c&apos;est la coupe affichée</translation>
    </message>
    <message>
        <source>Spectra of</source>
        <translation>Spectres de</translation>
    </message>
    <message>
        <source>The numbers of voxels, which are marked on the first map</source>
        <translation>Les numéros des voxels, marqués sur la première carte</translation>
    </message>
    <message>
        <source>Add the map</source>
        <translation>Ajouter la carte</translation>
    </message>
    <message>
        <source>The one that is chosen on the Maps page</source>
        <translation>Celle qui est choisie sur la page Cartes</translation>
    </message>
    <message>
        <source>Add the voxel</source>
        <translation>Ajouter le voxel</translation>
    </message>
    <message>
        <source>The one that is picked on the Maps page</source>
        <translation>Celui qui est choisi sur la page Cartes</translation>
    </message>
    <message>
        <source>CRLB maps</source>
        <translation>Cartes de CRLB</translation>
    </message>
    <message>
        <source>All on one scale</source>
        <translation>Toutes sur une même échelle</translation>
    </message>
    <message>
        <source>All scans</source>
        <translation>Toutes les acquisitions</translation>
    </message>
    <message>
        <source>Every scan of the project that has maps, on the same scales</source>
        <translation>Chaque acquisition du projet qui a des cartes, sur les mêmes échelles</translation>
    </message>
    <message>
        <source>A row for each map</source>
        <translation>Une ligne par carte</translation>
    </message>
    <message>
        <source>Otherwise each map is a column</source>
        <translation>Sinon chaque carte est une colonne</translation>
    </message>
    <message>
        <source>Figure width</source>
        <translation>Largeur de la figure</translation>
    </message>
    <message>
        <source>A journal&apos;s single column is about 85 mm wide, and its page about 170 mm</source>
        <translation>Une colonne de revue fait environ 85 mm de large, et sa page environ 170 mm</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Taille de police</translation>
    </message>
    <message>
        <source>For all text in the figure</source>
        <translation>Pour tout le texte de la figure</translation>
    </message>
    <message>
        <source>A law over time (Series)</source>
        <translation>Une loi au cours du temps (Série)</translation>
    </message>
    <message>
        <source>What the Figure page shows, as SVG, PDF or PNG</source>
        <translation>Ce que montre la page Figure, en SVG, PDF ou PNG</translation>
    </message>
    <message>
        <source>Write the maps and their quality masks into a folder as NIfTI, with a table of the regions</source>
        <translation>Écrire les cartes et leurs masques de qualité en NIfTI dans un dossier, avec un tableau des régions</translation>
    </message>
    <message>
        <source>Which time is shown</source>
        <translation>L&apos;instant affiché</translation>
    </message>
    <message>
        <source>Quality limits and export</source>
        <translation>Limites de qualité et export</translation>
    </message>
    <message>
        <source>Export only</source>
        <translation>N&apos;exporter que</translation>
    </message>
    <message>
        <source>Names, such as: tNAA, tCr, Glx. With none, all maps are exported</source>
        <translation>Des noms, comme : tNAA, tCr, Glx. Sans indication, toutes les cartes sont exportées</translation>
    </message>
    <message>
        <source>Check where the voxel lies, then fit it in Metabolites.</source>
        <translation>Vérifiez où se trouve le voxel, puis ajustez-le dans Métabolites.</translation>
    </message>
</context>
<context>
    <name>residua::MetaboliteHandover</name>
    <message>
        <source>A new one, simulated for %1</source>
        <translation>Une nouvelle, simulée pour %1</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Scans that are fitted with this basis get the MM spectrum too</source>
        <translation>Les acquisitions ajustées avec cette base reçoivent aussi le spectre MM</translation>
    </message>
    <message>
        <source>Add to a basis</source>
        <translation>Ajouter à une base</translation>
    </message>
    <message>
        <source>The MM spectrum is now in the basis %1.</source>
        <translation>Le spectre MM est maintenant dans la base %1.</translation>
    </message>
    <message>
        <source>MM spectrum A</source>
        <translation>Spectre MM A</translation>
    </message>
    <message>
        <source>MM spectrum B</source>
        <translation>Spectre MM B</translation>
    </message>
    <message>
        <source>It is cleaned with its own constraints first</source>
        <translation>Il est d&apos;abord nettoyé avec ses propres contraintes</translation>
    </message>
    <message>
        <source>The spectra to fit. All get the Metabolites settings of the first.</source>
        <translation>Les spectres à ajuster. Tous reçoivent les réglages Métabolites du premier.</translation>
    </message>
    <message>
        <source>Test two MM spectra</source>
        <translation>Tester deux spectres MM</translation>
    </message>
    <message>
        <source>MM spectrum B against A</source>
        <translation>Spectre MM B contre A</translation>
    </message>
    <message>
        <source>Export for LCModel</source>
        <translation>Exporter pour LCModel</translation>
    </message>
    <message>
        <source>LCModel basis (*.BASIS *.basis)</source>
        <translation>Base LCModel (*.BASIS *.basis)</translation>
    </message>
</context>
<context>
    <name>residua::MetabolitesWorkspace</name>
    <message>
        <source>Metabolites</source>
        <translation>Métabolites</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>T1 (ms)</source>
        <translation>T1 (ms)</translation>
    </message>
    <message>
        <source>T2 (ms)</source>
        <translation>T2 (ms)</translation>
    </message>
    <message>
        <source>Water in a tissue, a metabolite or sum, or &apos;other&apos;. Type a name in the last row to add one; Delete restores the default.</source>
        <translation>L&apos;eau d&apos;un tissu, un métabolite ou une somme, ou &apos;other&apos;. Saisissez un nom dans la dernière ligne pour en ajouter un&#xa0;; Suppr rétablit la valeur par défaut.</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspect</translation>
    </message>
    <message>
        <source>Drag with Shift held to choose the range that is fitted.</source>
        <translation>Faites glisser avec Maj pour choisir la plage ajustée.</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Plage ajustée</translation>
    </message>
    <message>
        <source>Untick a signal to fit without it</source>
        <translation>Décochez un signal pour ajuster sans lui</translation>
    </message>
    <message>
        <source>Switch %1</source>
        <translation>Basculer %1</translation>
    </message>
    <message>
        <source>Relaxation times</source>
        <translation>Temps de relaxation</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>The Basis workspace simulates and imports others</source>
        <translation>L&apos;espace Base permet d&apos;en simuler et d&apos;en importer d&apos;autres</translation>
    </message>
    <message>
        <source>Choose basis</source>
        <translation>Choisir la base</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Séquence</translation>
    </message>
    <message>
        <source>Simulate for this scan</source>
        <translation>Simuler pour cette acq.</translation>
    </message>
    <message>
        <source>The echo time, if the header&apos;s is missing or wrong</source>
        <translation>Le temps d&apos;écho, si celui de l&apos;en-tête manque ou est faux</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Plage (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>La partie du spectre qui est ajustée</translation>
    </message>
    <message>
        <source>MM</source>
        <translation>MM</translation>
    </message>
    <message>
        <source>Where the macromolecule signal comes from</source>
        <translation>L&apos;origine du signal des macromolécules</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulées</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Simulate lipids</source>
        <translation>Simuler les lipides</translation>
    </message>
    <message>
        <source>Add lipid signals at 0.9, 1.3 and 2.0 ppm</source>
        <translation>Ajouter des signaux lipidiques à 0.9, 1.3 et 2.0 ppm</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>A priori</translation>
    </message>
    <message>
        <source>Free line shape</source>
        <translation>Forme de raie libre</translation>
    </message>
    <message>
        <source>Lets the common line shape depart from a Voigt, for a poor shim or eddy currents</source>
        <translation>Laisse la forme de raie commune s&apos;écarter d&apos;un profil de Voigt, en cas de mauvais shim ou de courants de Foucault</translation>
    </message>
    <message>
        <source>First-order phase</source>
        <translation>Phase d&apos;ordre 1</translation>
    </message>
    <message>
        <source>Fits a small delay</source>
        <translation>Ajuste un petit délai</translation>
    </message>
    <message>
        <source>Shift SD</source>
        <translation>ET dépl.</translation>
    </message>
    <message>
        <source>How far each metabolite may move on its own</source>
        <translation>De combien chaque métabolite peut se décaler seul</translation>
    </message>
    <message>
        <source>Width SD</source>
        <translation>ET largeur</translation>
    </message>
    <message>
        <source>How much each metabolite&apos;s width may differ, at 3 T</source>
        <translation>De combien la largeur de chaque métabolite peut différer, à 3 T</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>How far off the reference may be</source>
        <translation>L&apos;erreur possible sur la référence</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Ligne de base</translation>
    </message>
    <message>
        <source>Choose its stiffness from the data</source>
        <translation>Rigidité d&apos;après les données</translation>
    </message>
    <message>
        <source>Takes the stiffness under which the data are most likely</source>
        <translation>Prend la rigidité qui rend les données les plus vraisemblables</translation>
    </message>
    <message>
        <source>Flexibility</source>
        <translation>Souplesse</translation>
    </message>
    <message>
        <source>The baseline&apos;s degrees of freedom per ppm</source>
        <translation>Les degrés de liberté par ppm de la ligne de base</translation>
    </message>
    <message>
        <source>This scan has no water reference, so there are no concentrations. Use File &gt; Open a water reference.</source>
        <translation>Cette acquisition n&apos;a pas de référence d&apos;eau, donc pas de concentrations. Utilisez Fichier &gt; Ouvrir une référence d&apos;eau.</translation>
    </message>
    <message>
        <source>Visible water</source>
        <translation>Eau visible</translation>
    </message>
    <message>
        <source>Its concentration in the tissue, in place of what the fractions give</source>
        <translation>Sa concentration dans le tissu, à la place de celle que donnent les fractions</translation>
    </message>
    <message>
        <source>from the tissues</source>
        <translation>selon les tissus</translation>
    </message>
    <message>
        <source>Correct for relaxation</source>
        <translation>Corriger la relaxation</translation>
    </message>
    <message>
        <source>The repetition time, if the header&apos;s is missing or wrong</source>
        <translation>Le temps de répétition, si celui de l&apos;en-tête manque ou est faux</translation>
    </message>
    <message>
        <source>Grey matter</source>
        <translation>Subst. grise</translation>
    </message>
    <message>
        <source>White matter</source>
        <translation>Subst. blanche</translation>
    </message>
    <message>
        <source>CSF</source>
        <translation>LCR</translation>
    </message>
    <message>
        <source>Water content</source>
        <translation>Teneur en eau</translation>
    </message>
    <message>
        <source>Visible water, as a share of pure water</source>
        <translation>L&apos;eau visible, en proportion de l&apos;eau pure</translation>
    </message>
    <message>
        <source>The times are in ms, and at least 4.</source>
        <translation>Les temps sont en ms, et valent au moins 4.</translation>
    </message>
    <message>
        <source>Your value</source>
        <translation>Votre valeur</translation>
    </message>
    <message>
        <source>The sequence that the basis is simulated for</source>
        <translation>La séquence pour laquelle la base est simulée</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulsions</translation>
    </message>
    <message>
        <source>Typical ones suit a scanner&apos;s data, and ideal ones suit many simulations. Automatic goes by whether the file names a scanner.</source>
        <translation>Les typiques conviennent aux données d&apos;un appareil, les idéales à bien des simulations. Automatique dépend de ce que le fichier nomme ou non un appareil.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>Typiques</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Idéales</translation>
    </message>
    <message>
        <source>The mixing time of STEAM, if the header&apos;s is missing or wrong</source>
        <translation>Le temps de mélange de STEAM, si celui de l&apos;en-tête manque ou est faux</translation>
    </message>
    <message>
        <source>Measured, if any</source>
        <translation>Mesurées, si possible</translation>
    </message>
    <message>
        <source>MM lines</source>
        <translation>Raies MM</translation>
    </message>
    <message>
        <source>The pattern of simulated macromolecules</source>
        <translation>Le profil des macromolécules simulées</translation>
    </message>
    <message>
        <source>Human brain</source>
        <translation>Cerveau humain</translation>
    </message>
    <message>
        <source>Like LCModel&apos;s</source>
        <translation>Comme LCModel</translation>
    </message>
    <message>
        <source>Remove spurious echoes</source>
        <translation>Retirer les échos parasites</translation>
    </message>
    <message>
        <source>Takes signal that swells after the metabolites have decayed out of the residual, and draws it</source>
        <translation>Retire du résidu le signal qui enfle après la décroissance des métabolites, et le trace</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Adaptive gives way only where water, lipid, macromolecules or a roll demand it. Uniform has one stiffness everywhere.</source>
        <translation>Adaptative ne cède que là où l’eau, les lipides, les macromolécules ou une ondulation l’exigent. Uniforme a partout la même raideur.</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptative</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>With a broad foot</source>
        <translation>Avec un pied large</translation>
    </message>
    <message>
        <source>Lets part of the voxel be shimmed worse than the rest</source>
        <translation>Permet qu’une partie du voxel soit moins bien shimmée que le reste</translation>
    </message>
    <message>
        <source>As described</source>
        <translation>Comme décrit</translation>
    </message>
    <message>
        <source>Infer what the header lacks</source>
        <translation>Déduire ce qui manque</translation>
    </message>
    <message>
        <source>Tries the sequences and echo times, and takes the one that fits best</source>
        <translation>Essaie les séquences et les temps d&apos;écho, et retient ce qui s&apos;ajuste le mieux</translation>
    </message>
    <message>
        <source>Priors for this kind of sample</source>
        <translation>A priori selon l&apos;échantillon</translation>
    </message>
    <message>
        <source>Steadies weak metabolites and the splitting of tNAA, tCr and tCho. In a phantom, holds absent compounds at zero.</source>
        <translation>Stabilise les métabolites faibles et la répartition de tNAA, tCr et tCho. Dans un fantôme, maintient à zéro les composés absents.</translation>
    </message>
    <message>
        <source>A default for this kind of sample</source>
        <translation>Valeur par défaut pour ce type d&apos;échantillon</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Fit again under other defensible settings, and show how far the numbers move</source>
        <translation>Réajuster avec d&apos;autres réglages défendables, et montrer de combien les valeurs varient</translation>
    </message>
    <message>
        <source>Molal too</source>
        <translation>Molalité aussi</translation>
    </message>
    <message>
        <source>Also give mmol per kg of tissue water, as Osprey does</source>
        <translation>Donner aussi les mmol par kg d&apos;eau tissulaire, comme Osprey</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Macromolecules, lipids and echoes</source>
        <translation>MM, lipides et échos</translation>
    </message>
    <message>
        <source>Read relaxation times…</source>
        <translation>Lire temps de relaxation…</translation>
    </message>
    <message>
        <source>From a table with the columns name, T1 and T2</source>
        <translation>Depuis un tableau avec les colonnes name, T1 et T2</translation>
    </message>
    <message>
        <source>Open a table of relaxation times</source>
        <translation>Ouvrir un tableau de temps de relaxation</translation>
    </message>
    <message>
        <source>Forget the learnt model</source>
        <translation>Oublier le modèle appris</translation>
    </message>
    <message>
        <source>Fit this scan without what a study has learnt</source>
        <translation>Ajuster cet examen sans ce qu&apos;une étude a appris</translation>
    </message>
    <message>
        <source>Firmness</source>
        <translation>Fermeté</translation>
    </message>
    <message>
        <source>More makes the amounts repeat better, at the risk of a bias</source>
        <translation>Davantage rend les quantités plus reproductibles, au risque d&apos;un biais</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>Tissu</translation>
    </message>
    <message>
        <source>With the times under Relaxation</source>
        <translation>Avec les temps sous Relaxation</translation>
    </message>
</context>
<context>
    <name>residua::OverlayButton</name>
    <message>
        <source>Overlay</source>
        <translation>Superposer</translation>
    </message>
    <message>
        <source>Draw another scan, or keep this fit to compare it with the next</source>
        <translation>Tracer une autre acquisition, ou garder cet ajustement pour le comparer au suivant</translation>
    </message>
    <message>
        <source>Keep the present fit</source>
        <translation>Garder l&apos;ajustement actuel</translation>
    </message>
    <message>
        <source>Kept fit %1</source>
        <translation>Ajustement gardé %1</translation>
    </message>
    <message>
        <source>Remove the overlays</source>
        <translation>Retirer les superpositions</translation>
    </message>
    <message>
        <source>%1, scaled</source>
        <translation>%1, à l&apos;échelle</translation>
    </message>
    <message>
        <source>Fit of %1</source>
        <translation>Ajustement de %1</translation>
    </message>
    <message>
        <source>Overlaying</source>
        <translation>Superposition</translation>
    </message>
</context>
<context>
    <name>residua::PeakEditor</name>
    <message>
        <source>Edit prior knowledge</source>
        <translation>Modifier les connaissances a priori</translation>
    </message>
    <message>
        <source>Add peak</source>
        <translation>Ajouter un pic</translation>
    </message>
    <message>
        <source>Delete peak</source>
        <translation>Supprimer le pic</translation>
    </message>
    <message>
        <source>Drag peak</source>
        <translation>Déplacer le pic</translation>
    </message>
    <message>
        <source>No further peak in view stands %1 noise SDs above its surroundings.</source>
        <translation>Aucun autre pic visible ne dépasse son voisinage de %1 écarts-types du bruit.</translation>
    </message>
    <message>
        <source>Find peaks</source>
        <translation>Trouver pics</translation>
    </message>
    <message>
        <source>Import prior knowledge</source>
        <translation>Importer des connaissances a priori</translation>
    </message>
    <message>
        <source>Export prior knowledge</source>
        <translation>Exporter les connaissances a priori</translation>
    </message>
    <message>
        <source>pyAMARES sheet (*.csv)</source>
        <translation>Feuille pyAMARES (*.csv)</translation>
    </message>
    <message>
        <source>All peaks</source>
        <translation>Tous les pics</translation>
    </message>
    <message>
        <source>Overall phase</source>
        <translation>Phase globale</translation>
    </message>
    <message>
        <source>Added to each peak&apos;s phase</source>
        <translation>Ajoutée à la phase de chaque pic</translation>
    </message>
    <message>
        <source>Fit the overall phase</source>
        <translation>Ajuster la phase globale</translation>
    </message>
    <message>
        <source>For this, at least one peak&apos;s own phase must be fixed</source>
        <translation>Pour cela, la phase propre d&apos;au moins un pic doit être fixée</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Temps initial</translation>
    </message>
    <message>
        <source>Added to the time of the first sample. It acts as a first-order phase.</source>
        <translation>Ajouté au temps du premier échantillon. Il agit comme une phase d&apos;ordre 1.</translation>
    </message>
    <message>
        <source>Fit the begin time</source>
        <translation>Ajuster le temps initial</translation>
    </message>
    <message>
        <source>For this, the peaks&apos; phases must be fixed or linked</source>
        <translation>Pour cela, les phases des pics doivent être fixées ou liées</translation>
    </message>
    <message>
        <source>Data to fit</source>
        <translation>Données à ajuster</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Sauter</translation>
    </message>
    <message>
        <source>Leave out the first points, which hold the broadest signals</source>
        <translation>Exclure les premiers points, qui portent les signaux les plus larges</translation>
    </message>
    <message>
        <source>points</source>
        <translation>points</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Weight the first points with a quarter sine, which plays down broad signals</source>
        <translation>Pondérer les premiers points par un quart de sinus, ce qui atténue les signaux larges</translation>
    </message>
    <message>
        <source>Last point</source>
        <translation>Dernier point</translation>
    </message>
    <message>
        <source>Leave out the points after this one</source>
        <translation>Exclure les points après celui-ci</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Only a range of shifts</source>
        <translation>Limiter à une plage</translation>
    </message>
    <message>
        <source>Ticking this takes the range in view. You can also drag over the spectrum with Shift held.</source>
        <translation>Cocher cette case prend la plage visible. Vous pouvez aussi faire glisser sur le spectre avec Maj.</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Plage (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>La partie du spectre qui est ajustée</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Départs</translation>
    </message>
    <message>
        <source>Also try random starting values within the bounds, and keep the best fit</source>
        <translation>Essayer aussi des valeurs initiales aléatoires entre les bornes, et garder le meilleur ajustement</translation>
    </message>
    <message>
        <source>Prior knowledge (*.json *.csv *.tsv *.txt *.xlsx)</source>
        <translation>A priori (*.json *.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Whole (*.json)</source>
        <translation>En entier (*.json)</translation>
    </message>
</context>
<context>
    <name>residua::PeakInspector</name>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Selected peak</source>
        <translation>Pic sélectionné</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>The parameter that the controls below change</source>
        <translation>Le paramètre que modifient les champs ci-dessous</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>The fixed value, or the start</source>
        <translation>La valeur fixée, ou la valeur initiale</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Fois</translation>
    </message>
    <message>
        <source>The ratio to the other peak&apos;s value</source>
        <translation>Le rapport à la valeur de l&apos;autre pic</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>The offset from the other peak&apos;s value</source>
        <translation>Le décalage par rapport à la valeur de l&apos;autre pic</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>What is expected before the data are seen</source>
        <translation>Ce qui est attendu avant de voir les données</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>Plus ou moins</translation>
    </message>
    <message>
        <source>The SD of a soft constraint; empty for none</source>
        <translation>L&apos;écart-type d&apos;une contrainte souple&#xa0;; vide s&apos;il n&apos;y en a pas</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>The lower bound; empty for none</source>
        <translation>La borne inférieure&#xa0;; vide s&apos;il n&apos;y en a pas</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>The upper bound; empty for none</source>
        <translation>La borne supérieure&#xa0;; vide s&apos;il n&apos;y en a pas</translation>
    </message>
    <message>
        <source>about %1 ± %2</source>
        <translation>environ %1 ± %2</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>fixed at %1</source>
        <translation>valeur fixée à %1</translation>
    </message>
    <message>
        <source>that of %1</source>
        <translation>valeur de %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Bounded</source>
        <translation>Borné</translation>
    </message>
    <message>
        <source>Soft: a mean and an SD</source>
        <translation>Souple&#xa0;: moyenne et écart-type</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixé</translation>
    </message>
    <message>
        <source>Linked to another peak</source>
        <translation>Lié à un autre pic</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Il est</translation>
    </message>
    <message>
        <source>How the fit may choose this parameter</source>
        <translation>Comment l&apos;ajustement peut choisir ce paramètre</translation>
    </message>
    <message>
        <source>Edit prior knowledge</source>
        <translation>Modifier les connaissances a priori</translation>
    </message>
    <message>
        <source>Follows</source>
        <translation>Suit</translation>
    </message>
    <message>
        <source>The peak whose parameter this one follows</source>
        <translation>Le pic dont ce paramètre suit la valeur</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Aucun des deux</translation>
    </message>
    <message>
        <source>The ratio</source>
        <translation>Le rapport</translation>
    </message>
    <message>
        <source>The offset</source>
        <translation>Le décalage</translation>
    </message>
    <message>
        <source>Also fit</source>
        <translation>Ajuster aussi</translation>
    </message>
    <message>
        <source>The ratio or the offset of a link can be fitted too</source>
        <translation>Le rapport ou le décalage d&apos;un lien peut aussi être ajusté</translation>
    </message>
</context>
<context>
    <name>residua::PeakTable</name>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Shift (ppm)</source>
        <translation>Dépl. (ppm)</translation>
    </message>
    <message>
        <source>Width (Hz)</source>
        <translation>Largeur (Hz)</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Phase (°)</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>J (Hz)</source>
        <translation>J (Hz)</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>The name that links and results use</source>
        <translation>Le nom utilisé par les liens et les résultats</translation>
    </message>
    <message>
        <source>The signal at time zero, of the whole multiplet</source>
        <translation>Le signal au temps zéro, pour tout le multiplet</translation>
    </message>
    <message>
        <source>The centre of the line or multiplet</source>
        <translation>Le centre de la raie ou du multiplet</translation>
    </message>
    <message>
        <source>The full width at half maximum</source>
        <translation>La largeur à mi-hauteur</translation>
    </message>
    <message>
        <source>On top of the overall phase</source>
        <translation>En plus de la phase globale</translation>
    </message>
    <message>
        <source>0 is Lorentzian, 1 is Gaussian, and a Voigt line lies between</source>
        <translation>0 pour une lorentzienne, 1 pour une gaussienne, et entre les deux une raie de Voigt</translation>
    </message>
    <message>
        <source>The spacing of a multiplet&apos;s lines</source>
        <translation>L&apos;écart entre les raies d&apos;un multiplet</translation>
    </message>
    <message>
        <source>singlet, doublet, triplet, quartet, or heights such as 1:2:1</source>
        <translation>singlet, doublet, triplet, quartet, ou des hauteurs comme 1:2:1</translation>
    </message>
    <message>
        <source>The starting value lies outside its bounds.</source>
        <translation>La valeur initiale est hors de ses bornes.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Bounded</source>
        <translation>Borné</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixé</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>Lié</translation>
    </message>
    <message>
        <source>Bounded near this value</source>
        <translation>Borné autour de cette valeur</translation>
    </message>
    <message>
        <source>Equal to</source>
        <translation>Égal à</translation>
    </message>
    <message>
        <source>Keep the present ratio or offset to</source>
        <translation>Garder le rapport ou le décalage actuel avec</translation>
    </message>
    <message>
        <source>Delete peak</source>
        <translation>Supprimer le pic</translation>
    </message>
    <message>
        <source>Type 3.02 (free), 3.02 [2.9 .. 3.1] (bounded), 3.02 +- 0.01 (soft), =3.02 (fixed), or a link: A, A*0.5, A-7Hz. With ~ the ratio or offset is fitted: A*~0.5. The right mouse button offers the same.</source>
        <translation>Saisissez 3.02 (libre), 3.02 [2.9 .. 3.1] (borné), 3.02 +- 0.01 (souple), =3.02 (fixé), ou un lien&#xa0;: A, A*0.5, A-7Hz. Avec ~, le rapport ou le décalage est ajusté&#xa0;: A*~0.5. Le clic droit offre les mêmes choix.</translation>
    </message>
</context>
<context>
    <name>residua::PeaksWorkspace</name>
    <message>
        <source>Peaks</source>
        <translation>Pics</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Pointer</translation>
    </message>
    <message>
        <source>Click to add a peak. Drag its top or its flanks; Delete removes it. Drag with Shift held to fit only that range.</source>
        <translation>Cliquez pour ajouter un pic. Déplacez son sommet ou ses flancs&#xa0;; Suppr le supprime. Faites glisser avec Maj pour n&apos;ajuster que cette plage.</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Plage ajustée</translation>
    </message>
    <message>
        <source>Prior knowledge</source>
        <translation>Conn. a priori</translation>
    </message>
    <message>
        <source>× noise</source>
        <translation>× bruit</translation>
    </message>
    <message>
        <source>Find peaks</source>
        <translation>Trouver pics</translation>
    </message>
    <message>
        <source>Propose peaks for the lines in view that the model does not explain yet</source>
        <translation>Proposer des pics pour les raies visibles que le modèle n&apos;explique pas encore</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Replace the peaks with built-in prior knowledge</source>
        <translation>Remplacer les pics par des connaissances a priori intégrées</translation>
    </message>
    <message>
        <source>Find above</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>How far a peak must stand above its surroundings to be proposed</source>
        <translation>De combien un pic doit dépasser son voisinage pour être proposé</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Keep fit</source>
        <translation>Adopter</translation>
    </message>
    <message>
        <source>Make the fitted values the starting values</source>
        <translation>Prendre les valeurs ajustées comme valeurs initiales</translation>
    </message>
    <message>
        <source>Sums, ratios</source>
        <translation>Sommes, ratios</translation>
    </message>
    <message>
        <source>Refit after every edit</source>
        <translation>Réajuster à chaque modif.</translation>
    </message>
    <message>
        <source>Without this, the model stays as you drag it, and F5 fits</source>
        <translation>Sinon, le modèle reste tel que vous le placez, et F5 ajuste</translation>
    </message>
    <message>
        <source>Click on a peak in the spectrum, or use Find peaks, a preset or Import.</source>
        <translation>Cliquez sur un pic du spectre, ou utilisez Trouver pics, un préréglage ou Importer.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>Model broad signals, the flank of water and signals away from the peaks, and include them in the SDs</source>
        <translation>Modéliser les signaux larges, le flanc de l&apos;eau et les signaux éloignés des pics, et en tenir compte dans les écarts-types</translation>
    </message>
    <message>
        <source>Find the reference</source>
        <translation>Trouver la référence</translation>
    </message>
    <message>
        <source>Seek all peaks as one pattern before fitting, as presets do</source>
        <translation>Chercher tous les pics comme un seul motif avant l&apos;ajustement, comme le font les préréglages</translation>
    </message>
    <message>
        <source>Click a peak, or choose Find peaks or a Preset.</source>
        <translation>Cliquez sur un pic, ou choisissez Trouver pics ou un Préréglage.</translation>
    </message>
    <message>
        <source>Formulas of the peaks, separated by semicolons, as in: 3*PCr/GATP; tCr = Cr + PCr; Pi.ppm - PCr.ppm</source>
        <translation>Formules des pics, séparées par des points-virgules, comme : 3*PCr/GATP; tCr = Cr + PCr; Pi.ppm - PCr.ppm</translation>
    </message>
    <message>
        <source>Read prior knowledge that was saved whole, or a pyAMARES sheet</source>
        <translation>Lire des a priori enregistrés en entier, ou une feuille pyAMARES</translation>
    </message>
    <message>
        <source>Save the prior knowledge whole, or as a pyAMARES sheet</source>
        <translation>Enregistrer les a priori en entier, ou en feuille pyAMARES</translation>
    </message>
    <message>
        <source>Nuclei</source>
        <translation>Noyaux</translation>
    </message>
    <message>
        <source>Give a T1 in seconds, below 100.</source>
        <translation>Donnez un T1 en secondes, sous 100.</translation>
    </message>
    <message>
        <source>T1s</source>
        <translation>Les T1</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Delete restores the built-in time</source>
        <translation>Suppr rétablit le temps intégré</translation>
    </message>
    <message>
        <source>Give concentrations</source>
        <translation>Donner les concentrations</translation>
    </message>
    <message>
        <source>In mM, from a peak whose concentration is known</source>
        <translation>En mM, d&apos;après un pic dont la concentration est connue</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>The peak whose concentration is known</source>
        <translation>Le pic dont la concentration est connue</translation>
    </message>
    <message>
        <source>It has</source>
        <translation>Il vaut</translation>
    </message>
    <message>
        <source>The concentration of the reference</source>
        <translation>La concentration de la référence</translation>
    </message>
    <message>
        <source>Correct for saturation</source>
        <translation>Corriger la saturation</translation>
    </message>
    <message>
        <source>Untick this for a fully relaxed scan</source>
        <translation>Décochez pour une acquisition entièrement relaxée</translation>
    </message>
    <message>
        <source>Flip angle</source>
        <translation>Angle de bascule</translation>
    </message>
    <message>
        <source>Of the pulse that is repeated every TR</source>
        <translation>De l&apos;impulsion répétée à chaque TR</translation>
    </message>
    <message>
        <source>from the header</source>
        <translation>d&apos;après l&apos;en-tête</translation>
    </message>
    <message>
        <source>Read T1s…</source>
        <translation>Lire les T1…</translation>
    </message>
    <message>
        <source>From a table with the columns name and t1_ms</source>
        <translation>D&apos;un tableau avec les colonnes name et t1_ms</translation>
    </message>
    <message>
        <source>Constants for pH and Mg²⁺</source>
        <translation>Constantes du pH et de Mg²⁺</translation>
    </message>
    <message>
        <source>Of the titration curve of phosphate, whose shift counts from PCr</source>
        <translation>De la courbe de titrage du phosphate, dont le déplacement se compte depuis PCr</translation>
    </message>
    <message>
        <source>Of the binding of Mg²⁺ to ATP, which narrows the gap between α- and β-ATP</source>
        <translation>De la liaison de Mg²⁺ à l&apos;ATP, qui réduit l&apos;écart entre α- et β-ATP</translation>
    </message>
    <message>
        <source>Acid</source>
        <translation>Acide</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Free ATP</source>
        <translation>ATP libre</translation>
    </message>
</context>
<context>
    <name>residua::Plot</name>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
</context>
<context>
    <name>residua::ProcessWorkspace</name>
    <message>
        <source>Process</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>Open a file from the scanner, or the example under File.</source>
        <translation>Ouvrez un fichier de l&apos;imageur, ou l&apos;exemple du menu Fichier.</translation>
    </message>
    <message>
        <source>Use the usual steps</source>
        <translation>Étapes habituelles</translation>
    </message>
    <message>
        <source>Replace the steps with those that suit the data&apos;s dimensions</source>
        <translation>Remplacer les étapes par celles qui conviennent aux dimensions des données</translation>
    </message>
    <message>
        <source>Select a step on the left to see the spectrum before and after it. Click a transient in the image to reject or restore it.</source>
        <translation>Sélectionnez une étape à gauche pour voir le spectre avant et après. Cliquez sur un transitoire dans l&apos;image pour le rejeter ou le rétablir.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transitoire</translation>
    </message>
    <message>
        <source>Drift (Hz)</source>
        <translation>Dérive (Hz)</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejetés</translation>
    </message>
    <message>
        <source>Restore transient</source>
        <translation>Rétablir le transitoire</translation>
    </message>
    <message>
        <source>Reject transient</source>
        <translation>Rejeter le transitoire</translation>
    </message>
    <message>
        <source>Before: %1</source>
        <translation>Avant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Go on to Metabolites or Peaks, or export the processed data.</source>
        <translation>Passez à Métabolites ou à Pics, ou exportez les données traitées.</translation>
    </message>
</context>
<context>
    <name>residua::ProjectFiles</name>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>%1 is a recipe. Open the data that it is meant for first.</source>
        <translation>%1 est une recette. Ouvrez d&apos;abord les données auxquelles elle est destinée.</translation>
    </message>
    <message>
        <source>Apply recipe</source>
        <translation>Appliquer la recette</translation>
    </message>
    <message>
        <source>Water reference</source>
        <translation>Référence d&apos;eau</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Residua project (*.residua)</source>
        <translation>Projet Residua (*.residua)</translation>
    </message>
    <message>
        <source>The project has unsaved changes. Save them?</source>
        <translation>Le projet a des modifications non enregistrées. Les enregistrer&#xa0;?</translation>
    </message>
    <message>
        <source>Residua ended with unsaved changes, last kept at %1. Open them?</source>
        <translation>Residua s&apos;est arrêté avec des modifications non enregistrées (dernière copie&#xa0;: %1). Les ouvrir&#xa0;?</translation>
    </message>
    <message>
        <source>Use the usual steps</source>
        <translation>Étapes habituelles</translation>
    </message>
    <message>
        <source>Open a series</source>
        <translation>Ouvrir une série</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since this window read it. Replace those changes? With No, you choose another name.</source>
        <translation>%1 a été modifié ailleurs depuis que cette fenêtre l’a lu. Remplacer ces modifications ? Avec Non, vous choisissez un autre nom.</translation>
    </message>
    <message>
        <source>An analysis is still running, and what it has done will be lost. Stop it?</source>
        <translation>Une analyse est en cours, et son travail sera perdu. L’arrêter ?</translation>
    </message>
</context>
<context>
    <name>residua::RemovalControls</name>
    <message>
        <source>Residual peaks</source>
        <translation>Pics résiduels</translation>
    </message>
    <message>
        <source>Phase and reference</source>
        <translation>Phaser et référencer</translation>
    </message>
    <message>
        <source>Adds steps that phase the spectrum and put the first macromolecule peak at 0.9 ppm</source>
        <translation>Ajoute des étapes qui phasent le spectre et placent le premier pic de macromolécules à 0.9 ppm</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Add a metabolite&apos;s peaks, with widths for this field</source>
        <translation>Ajouter les pics d&apos;un métabolite, avec les largeurs pour ce champ</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Gabarit</translation>
    </message>
    <message>
        <source>Save or apply constraints</source>
        <translation>Enregistrer ou appliquer des contraintes</translation>
    </message>
    <message>
        <source>Tighten</source>
        <translation>Resserrer</translation>
    </message>
    <message>
        <source>Centre all bounds on the present estimate and halve them</source>
        <translation>Centrer toutes les bornes sur l&apos;estimation actuelle et réduire leur écart de moitié</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Let the fit choose again all amplitudes that are held</source>
        <translation>Rendre à l&apos;ajustement toutes les amplitudes fixées</translation>
    </message>
    <message>
        <source>Assist</source>
        <translation>Assister</translation>
    </message>
    <message>
        <source>Fit the peaks against a smooth background that stays in the result. Without it, this is plain AMARES, which needs tight bounds.</source>
        <translation>Ajuster les pics sur un fond lisse qui reste dans le résultat. Sinon, c&apos;est AMARES simple, qui exige des bornes serrées.</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Save as a template…</source>
        <translation>Enregistrer comme gabarit…</translation>
    </message>
    <message>
        <source>Save template</source>
        <translation>Enregistrer le gabarit</translation>
    </message>
    <message>
        <source>Residua recipe (*.json)</source>
        <translation>Recette Residua (*.json)</translation>
    </message>
    <message>
        <source>Apply a template…</source>
        <translation>Appliquer un gabarit…</translation>
    </message>
    <message>
        <source>Apply template</source>
        <translation>Appliquer le gabarit</translation>
    </message>
    <message>
        <source>Import a pyAMARES sheet…</source>
        <translation>Importer une feuille pyAMARES…</translation>
    </message>
    <message>
        <source>Export a pyAMARES sheet…</source>
        <translation>Exporter une feuille pyAMARES…</translation>
    </message>
    <message>
        <source>Those that stand out</source>
        <translation>Ceux qui se détachent</translation>
    </message>
    <message>
        <source>Proposed peaks</source>
        <translation>Pics proposés</translation>
    </message>
</context>
<context>
    <name>residua::ResultPanel</name>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Graphes</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Corrélations</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>As a percentage of: %1</source>
        <translation>En pourcentage de : %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>† It is small partly because a prior holds the value.</source>
        <translation>† Elle est petite en partie parce qu&apos;un a priori tient la valeur.</translation>
    </message>
    <message>
        <source>Click for the parts of the SD.</source>
        <translation>Cliquez pour voir les parts de l&apos;écart-type.</translation>
    </message>
</context>
<context>
    <name>residua::ScaleHistogram</name>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>Drag either end of the colours</source>
        <translation>Faites glisser l&apos;une des extrémités des couleurs</translation>
    </message>
</context>
<context>
    <name>residua::SensitivityPlot</name>
    <message>
        <source>Change from the reported value (%)</source>
        <translation>Écart à la valeur rapportée (%)</translation>
    </message>
</context>
<context>
    <name>residua::SensitivityWindow</name>
    <message>
        <source>Adopt these settings</source>
        <translation>Adopter ces réglages</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>%1 (rejected)</source>
        <translation>%1 (rejeté)</translation>
    </message>
    <message>
        <source>The reported fit</source>
        <translation>L&apos;ajustement rapporté</translation>
    </message>
    <message>
        <source>Bars are ± one SD. Each point is a fit under other settings, hollow if the data reject them. Click one to see it.</source>
        <translation>Les barres valent ± un écart-type. Chaque point est un ajustement avec d&apos;autres réglages, creux si les données les rejettent. Cliquez sur l&apos;un d&apos;eux pour le voir.</translation>
    </message>
</context>
<context>
    <name>residua::SequencePage</name>
    <message>
        <source>Ideal</source>
        <translation>Idéales</translation>
    </message>
    <message>
        <source>Simulating the pattern</source>
        <translation>Simulation du motif</translation>
    </message>
    <message>
        <source>The duration of the chosen pulse. Its power and its gradient follow</source>
        <translation>La durée de l&apos;impulsion choisie. Sa puissance et son gradient suivent</translation>
    </message>
    <message>
        <source>Load its shape…</source>
        <translation>Charger sa forme…</translation>
    </message>
    <message>
        <source>For the chosen pulse, which keeps its centre, its duration and its slice</source>
        <translation>Pour l&apos;impulsion choisie, qui garde son centre, sa durée et sa coupe</translation>
    </message>
    <message>
        <source>Move a pulse</source>
        <translation>Déplacer une impulsion</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Load a shape</source>
        <translation>Charger une forme</translation>
    </message>
</context>
<context>
    <name>residua::SeriesModelControls</name>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Take a preset, or save or load a model</source>
        <translation>Prendre un préréglage, ou enregistrer ou charger un modèle</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Fit several variants, and show them side by side</source>
        <translation>Ajuster plusieurs variantes, et les afficher côte à côte</translation>
    </message>
    <message>
        <source>The three levels</source>
        <translation>Les trois niveaux</translation>
    </message>
    <message>
        <source>The three backgrounds</source>
        <translation>Les trois fonds</translation>
    </message>
    <message>
        <source>Assumed tCr</source>
        <translation>tCr supposée</translation>
    </message>
    <message>
        <source>Concentrations are relative to it</source>
        <translation>Les concentrations lui sont relatives</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Plage (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>La partie du spectre qui est ajustée</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Aligner</translation>
    </message>
    <message>
        <source>Each spectrum is aligned to its own model, so inverted and nulled ones align too</source>
        <translation>Chaque spectre est aligné sur son propre modèle&#xa0;; les spectres inversés ou annulés s&apos;alignent donc aussi</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Pas du tout</translation>
    </message>
    <message>
        <source>Shift along TE</source>
        <translation>Dépl. selon TE</translation>
    </message>
    <message>
        <source>Each spectrum</source>
        <translation>Chaque spectre</translation>
    </message>
    <message>
        <source>Fit the inversion efficiency</source>
        <translation>Ajuster l&apos;efficacité d&apos;inversion</translation>
    </message>
    <message>
        <source>Otherwise the inversion is taken as perfect</source>
        <translation>Sinon, l&apos;inversion est supposée parfaite</translation>
    </message>
    <message>
        <source>Fit an extra Lorentzian width</source>
        <translation>Ajuster un élargiss. lorentzien</translation>
    </message>
    <message>
        <source>Beyond the 1 / (π T2) of each pattern</source>
        <translation>En plus du 1 / (π T2) de chaque motif</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Restriction level %1</source>
        <translation>Niveau de restriction %1</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Background only</source>
        <translation>Fond seul</translation>
    </message>
    <message>
        <source>Use the spin systems of the Basis workspace</source>
        <translation>Utiliser les systèmes de spins de l&apos;espace Base</translation>
    </message>
    <message>
        <source>Edit spin system</source>
        <translation>Modifier le système de spins</translation>
    </message>
    <message>
        <source>Save model</source>
        <translation>Enregistrer le modèle</translation>
    </message>
    <message>
        <source>Residua recipe (*.json)</source>
        <translation>Recette Residua (*.json)</translation>
    </message>
    <message>
        <source>Save the model…</source>
        <translation>Enregistrer le modèle…</translation>
    </message>
    <message>
        <source>Save it with the fitted background held…</source>
        <translation>L&apos;enregistrer en figeant le fond ajusté…</translation>
    </message>
    <message>
        <source>Load a model…</source>
        <translation>Charger un modèle…</translation>
    </message>
    <message>
        <source>Load model</source>
        <translation>Charger le modèle</translation>
    </message>
    <message>
        <source>Models side by side</source>
        <translation>Modèles côte à côte</translation>
    </message>
    <message>
        <source>Free line shape</source>
        <translation>Forme de raie libre</translation>
    </message>
    <message>
        <source>Where a Voigt shape leaves more than noise</source>
        <translation>Là où une forme de Voigt laisse plus que du bruit</translation>
    </message>
    <message>
        <source>Typical pulses</source>
        <translation>Impulsions typiques</translation>
    </message>
    <message>
        <source>In place of ideal ones, if the data come from a scanner</source>
        <translation>À la place d&apos;impulsions idéales, si les données viennent d&apos;un scanner</translation>
    </message>
    <message>
        <source>Alignment and line shape</source>
        <translation>Alignement et forme de raie</translation>
    </message>
    <message>
        <source>Scale to water</source>
        <translation>Rapporter à l&apos;eau</translation>
    </message>
    <message>
        <source>Concentrations come from the water reference, in place of an assumed tCr</source>
        <translation>Les concentrations viennent de la référence d&apos;eau, au lieu d&apos;une tCr supposée</translation>
    </message>
    <message>
        <source>Adaptive baseline</source>
        <translation>Ligne de base adaptative</translation>
    </message>
    <message>
        <source>Where a constant leaves more than noise</source>
        <translation>Là où une constante laisse plus que du bruit</translation>
    </message>
    <message>
        <source>Priors for this kind of sample</source>
        <translation>A priori selon l&apos;échantillon</translation>
    </message>
    <message>
        <source>Soft ratios between the metabolites, as in Metabolites</source>
        <translation>Rapports souples entre les métabolites, comme dans Métabolites</translation>
    </message>
    <message>
        <source>Sequence of the scan</source>
        <translation>Séquence de l&apos;acquisition</translation>
    </message>
    <message>
        <source>The scan&apos;s description decides the sequence and TM, until you change them under Simulation</source>
        <translation>La description de l&apos;acquisition fixe la séquence et le TM, jusqu&apos;à ce que vous les changiez sous Simulation</translation>
    </message>
    <message>
        <source>Add a basis for one echo time…</source>
        <translation>Ajouter une base pour un temps d&apos;écho…</translation>
    </message>
    <message>
        <source>Open a basis set</source>
        <translation>Ouvrir un jeu de base</translation>
    </message>
    <message>
        <source>Choose basis</source>
        <translation>Choisir la base</translation>
    </message>
    <message>
        <source>Simulate the bases</source>
        <translation>Simuler les bases</translation>
    </message>
    <message>
        <source>Water scaling of Metabolites</source>
        <translation>Calibrage de Métabolites</translation>
    </message>
    <message>
        <source>Water scaling</source>
        <translation>Calibrage sur l&apos;eau</translation>
    </message>
</context>
<context>
    <name>residua::SeriesTables</name>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>Averages</source>
        <translation>Accum.</translation>
    </message>
    <message>
        <source>Untick a spectrum to leave it out. Ctrl+V pastes TE, TI, TR and averages for all rows from a spreadsheet.</source>
        <translation>Décochez un spectre pour l&apos;exclure. Ctrl+V colle TE, TI, TR et accumulations pour toutes les lignes depuis un tableur.</translation>
    </message>
    <message>
        <source>The echo time</source>
        <translation>Le temps d&apos;écho</translation>
    </message>
    <message>
        <source>Empty for no inversion</source>
        <translation>Vide s&apos;il n&apos;y a pas d&apos;inversion</translation>
    </message>
    <message>
        <source>Between excitations</source>
        <translation>Entre les excitations</translation>
    </message>
    <message>
        <source>Optional; it refines the weights</source>
        <translation>Facultatif&#xa0;; affine les poids</translation>
    </message>
    <message>
        <source>Edit the table</source>
        <translation>Modifier le tableau</translation>
    </message>
    <message>
        <source>Metabolite</source>
        <translation>Métabolite</translation>
    </message>
    <message>
        <source>Tied to</source>
        <translation>Lié à</translation>
    </message>
    <message>
        <source>Empty for free. Cr*0.5 fixes the ratio to Cr; Cr*~0.5 [0.2 .. 1] fits it within bounds.</source>
        <translation>Vide s&apos;il est libre. Cr*0.5 fixe le rapport à Cr&#xa0;; Cr*~0.5 [0.2 .. 1] l&apos;ajuste entre des bornes.</translation>
    </message>
    <message>
        <source>Name another metabolite, as in Cr*0.5.</source>
        <translation>Nommez un autre métabolite, comme dans Cr*0.5.</translation>
    </message>
    <message>
        <source>Edit ratios</source>
        <translation>Modifier les rapports</translation>
    </message>
    <message>
        <source>Free parameters: %1</source>
        <translation>Paramètres libres&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>residua::SeriesWorkspace</name>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspect</translation>
    </message>
    <message>
        <source>Drag a dashed line to move a border between the background&apos;s groups. Drag with Shift held to choose the range.</source>
        <translation>Faites glisser un trait en tirets pour déplacer une limite entre les groupes du fond. Faites glisser avec Maj pour choisir la plage.</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Plage ajustée</translation>
    </message>
    <message>
        <source>Which spectra are stacked</source>
        <translation>Les spectres empilés</translation>
    </message>
    <message>
        <source>Edit groups</source>
        <translation>Modifier les groupes</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>TE, TI and TR</source>
        <translation>TE, TI et TR</translation>
    </message>
    <message>
        <source>Concentration ratios</source>
        <translation>Rapports de concentration</translation>
    </message>
    <message>
        <source>Move a border</source>
        <translation>Déplacer une limite</translation>
    </message>
    <message>
        <source>This needs several spectra of one voxel. Use File &gt; Open files as one series.</source>
        <translation>Il faut plusieurs spectres d&apos;un même voxel. Utilisez Fichier &gt; Ouvrir des fichiers en une série.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>One spectrum with its components, or all. A click on the residual image chooses one too</source>
        <translation>Un spectre avec ses composantes, ou tous. Un clic sur l&apos;image du résidu en choisit un aussi</translation>
    </message>
    <message>
        <source>The variable along the horizontal axis</source>
        <translation>La variable de l&apos;axe horizontal</translation>
    </message>
    <message>
        <source>Residual image and curves</source>
        <translation>Image du résidu et courbes</translation>
    </message>
    <message>
        <source>Edit the law</source>
        <translation>Modifier la loi</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Loi</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>2DJ-IR patterns and background</source>
        <translation>Motifs 2DJ-IR et fond</translation>
    </message>
    <message>
        <source>Peaks or a basis, under any law</source>
        <translation>Des pics ou une base, sous toute loi</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>The first is for 1H spectra over TE and TI. The second takes any nucleus and any variable</source>
        <translation>Le premier est pour les spectres 1H selon TE et TI. Le second accepte tout noyau et toute variable</translation>
    </message>
    <message>
        <source>Keep for comparison</source>
        <translation>Garder pour comparer</translation>
    </message>
    <message>
        <source>Later fits of these spectra are compared with this one by Akaike&apos;s criterion</source>
        <translation>Les ajustements suivants de ces spectres sont comparés à celui-ci par le critère d&apos;Akaike</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>Il n&apos;y a pas de résultat à jour dans cet espace.</translation>
    </message>
    <message>
        <source>Spectrum %1 of %2</source>
        <translation>Spectre %1 sur %2</translation>
    </message>
    <message>
        <source>As the law</source>
        <translation>Comme la loi</translation>
    </message>
    <message>
        <source>The kept fit is the first, and this one the second.</source>
        <translation>L&apos;ajustement gardé est le premier, et celui-ci le second.</translation>
    </message>
    <message>
        <source>A fit is kept. Change the model to compare.</source>
        <translation>Un ajustement est gardé. Changez le modèle pour comparer.</translation>
    </message>
    <message>
        <source>A series needs several spectra of one voxel.</source>
        <translation>Une série demande plusieurs spectres d&apos;un même voxel.</translation>
    </message>
    <message>
        <source>Edit the law here. Maps fits it in every voxel.</source>
        <translation>Modifiez la loi ici. Cartes l&apos;ajuste dans chaque voxel.</translation>
    </message>
</context>
<context>
    <name>residua::SideView</name>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Select two iterations in the history.</source>
        <translation>Sélectionnez deux itérations dans l&apos;historique.</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Itération %1</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>The difference is %1 minus %2.</source>
        <translation>La différence est %1 moins %2.</translation>
    </message>
</context>
<context>
    <name>residua::SimulationControls</name>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simuler</translation>
    </message>
    <message>
        <source>Make a basis set for each echo time</source>
        <translation>Créer une base pour chaque temps d&apos;écho</translation>
    </message>
    <message>
        <source>Match the scan</source>
        <translation>Selon l&apos;acq.</translation>
    </message>
    <message>
        <source>Take the sequence, timing, field and sampling from the current scan</source>
        <translation>Reprendre la séquence, les temps, le champ et l&apos;échantillonnage de l&apos;acquisition courante</translation>
    </message>
    <message>
        <source>TE (ms)</source>
        <translation>TE (ms)</translation>
    </message>
    <message>
        <source>One echo time, or several separated by blanks</source>
        <translation>Un temps d&apos;écho, ou plusieurs séparés par des espaces</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>From the excitation, or from the echo&apos;s top, to the first sample</source>
        <translation>De l&apos;excitation, ou du sommet de l&apos;écho, au premier échantillon</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>The spectrometer frequency</source>
        <translation>La fréquence du spectromètre</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>The spectral width</source>
        <translation>La largeur spectrale</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>The length of each FID</source>
        <translation>La longueur de chaque FID</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Larg. de raie</translation>
    </message>
    <message>
        <source>Lorentzian. It should be narrower than the data.</source>
        <translation>Lorentzienne. Elle doit être plus étroite que dans les données.</translation>
    </message>
    <message>
        <source>Separate sub-patterns</source>
        <translation>Séparer les sous-motifs</translation>
    </message>
    <message>
        <source>An entry for each uncoupled part, such as Cr_CH3 and Cr_CH2</source>
        <translation>Une entrée par partie non couplée, comme Cr_CH3 et Cr_CH2</translation>
    </message>
    <message>
        <source>Correct it on the left, or let Metabolites infer it.</source>
        <translation>Corrigez-le à gauche, ou laissez l&apos;espace Métabolites le déduire.</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>The scanner&apos;s own sequence: an FSL-MRS description, a Pulseq file, or a saved one</source>
        <translation>La séquence du scanner : une description FSL-MRS, un fichier Pulseq ou une séquence enregistrée</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Write this sequence to a file</source>
        <translation>Écrire cette séquence dans un fichier</translation>
    </message>
    <message>
        <source>Save the sequence</source>
        <translation>Enregistrer la séquence</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Joindre</translation>
    </message>
    <message>
        <source>Fit the current scan with this sequence. Its recipe takes it to a whole study</source>
        <translation>Ajuster l&apos;acquisition courante avec cette séquence. Sa recette la porte à toute une étude</translation>
    </message>
    <message>
        <source>Attach the sequence</source>
        <translation>Joindre la séquence</translation>
    </message>
    <message>
        <source>Open a sequence</source>
        <translation>Ouvrir une séquence</translation>
    </message>
    <message>
        <source>31P, in place of 1H</source>
        <translation>31P au lieu de 1H</translation>
    </message>
    <message>
        <source>It has compounds of its own</source>
        <translation>Il a ses propres composés</translation>
    </message>
</context>
<context>
    <name>residua::SpectrumPlot</name>
    <message>
        <source>Residual</source>
        <translation>Résidu</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Temps (ms)</translation>
    </message>
    <message>
        <source>Chemical shift (ppm)</source>
        <translation>Déplacement chimique (ppm)</translation>
    </message>
    <message>
        <source>%1 ms   %2</source>
        <translation>%1 ms   %2</translation>
    </message>
    <message>
        <source>%1 ppm   %2 Hz   %3</source>
        <translation>%1 ppm   %2 Hz   %3</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>Signal (%1)</source>
        <translation>Signal (%1)</translation>
    </message>
</context>
<context>
    <name>residua::SpectrumTools</name>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Drag sideways for the zero-order phase, and up or down for the first-order phase about the point where you press. Click for an automatic zero-order phase.</source>
        <translation>Faites glisser horizontalement pour la phase d&apos;ordre 0, et verticalement pour la phase d&apos;ordre 1 autour du point d&apos;appui. Cliquez pour une phase d&apos;ordre 0 automatique.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Click a peak and enter its true shift.</source>
        <translation>Cliquez sur un pic et saisissez son vrai déplacement.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Drag over a range, such as water, to remove its lines by HSVD.</source>
        <translation>Faites glisser sur une plage, comme celle de l&apos;eau, pour supprimer ses raies par HSVD.</translation>
    </message>
    <message>
        <source>Automatic phase</source>
        <translation>Phase automatique</translation>
    </message>
    <message>
        <source>Remove a range</source>
        <translation>Supprimer une plage</translation>
    </message>
    <message>
        <source>This peak is at %1 ppm now.</source>
        <translation>Ce pic est actuellement à %1 ppm.</translation>
    </message>
    <message>
        <source>True shift</source>
        <translation>Dépl. vrai</translation>
    </message>
    <message>
        <source>NAA is at 2.008, creatine at 3.027, and PCr in 31P at 0 ppm</source>
        <translation>Le NAA est à 2.008, la créatine à 3.027, et la PCr en 31P à 0 ppm</translation>
    </message>
</context>
<context>
    <name>residua::SpectrumView</name>
    <message>
        <source>Real</source>
        <translation>Réel</translation>
    </message>
    <message>
        <source>Imaginary</source>
        <translation>Imaginaire</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>FID</source>
        <translation>FID</translation>
    </message>
    <message>
        <source>Which part of the signal is drawn. The wheel zooms (with Ctrl, vertically), a drag pans, and a double click resets the view.</source>
        <translation>La partie du signal tracée. La molette zoome (verticalement avec Ctrl), un glisser déplace la vue, et un double-clic la réinitialise.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <source>Draw each component of the model</source>
        <translation>Tracer chaque composante du modèle</translation>
    </message>
    <message>
        <source>Part of the signal</source>
        <translation>Partie du signal</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Empiler</translation>
    </message>
    <message>
        <source>Put each component on a line of its own, with its name</source>
        <translation>Placer chaque composante sur sa propre ligne, avec son nom</translation>
    </message>
</context>
<context>
    <name>residua::SpinSystemPanel</name>
    <message>
        <source>Spin systems to simulate</source>
        <translation>Systèmes de spins à simuler</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Éditer…</translation>
    </message>
    <message>
        <source>Change the shifts and couplings of the selected metabolite, for this project</source>
        <translation>Modifier les déplacements et couplages du métabolite sélectionné, pour ce projet</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Créer…</translation>
    </message>
    <message>
        <source>Define a metabolite of your own, or paste several</source>
        <translation>Définir votre propre métabolite, ou en coller plusieurs</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Forget your definition of the selected metabolite</source>
        <translation>Oublier votre définition du métabolite sélectionné</translation>
    </message>
    <message>
        <source>Choose metabolites</source>
        <translation>Choisir les métabolites</translation>
    </message>
    <message>
        <source>Shifts are in ppm and couplings in Hz. Spins count from 1 within their group.</source>
        <translation>Les déplacements sont en ppm et les couplages en Hz. Les spins sont numérotés à partir de 1 dans leur groupe.</translation>
    </message>
    <message>
        <source>Spin system</source>
        <translation>Système de spins</translation>
    </message>
    <message>
        <source>Edit spin system</source>
        <translation>Modifier le système de spins</translation>
    </message>
</context>
<context>
    <name>residua::StartPage</name>
    <message>
        <source>Recent</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Que souhaitez-vous faire ?</translation>
    </message>
    <message>
        <source>Fit a spectrum</source>
        <translation>Ajuster un spectre</translation>
    </message>
    <message>
        <source>Open a scanner&apos;s file. Its water reference is found, and it is processed and fitted.</source>
        <translation>Ouvrez un fichier de l&apos;imageur. Sa référence d&apos;eau est trouvée, puis il est traité et ajusté.</translation>
    </message>
    <message>
        <source>Build an MM spectrum</source>
        <translation>Créer un spectre MM</translation>
    </message>
    <message>
        <source>Open a metabolite-nulled scan, remove what is left of the metabolites, and add it to a basis.</source>
        <translation>Ouvrez une acquisition à métabolites annulés, retirez ce qui reste des métabolites, et ajoutez-la à une base.</translation>
    </message>
    <message>
        <source>Map a grid</source>
        <translation>Cartographier une grille</translation>
    </message>
    <message>
        <source>Open an MRSI grid or its k-space, and make maps of the metabolites and their CRLBs.</source>
        <translation>Ouvrez une grille MRSI ou son espace k, et créez les cartes des métabolites et de leurs CRLB.</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Rien pour l&apos;instant</translation>
    </message>
</context>
<context>
    <name>residua::StepList</name>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Delete step</source>
        <translation>Supprimer l&apos;étape</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Append a processing step</source>
        <translation>Ajouter une étape de traitement à la fin</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suppr.</translation>
    </message>
    <message>
        <source>Delete the selected step</source>
        <translation>Supprimer l&apos;étape sélectionnée</translation>
    </message>
    <message>
        <source>Do the selected step earlier</source>
        <translation>Avancer l&apos;étape sélectionnée</translation>
    </message>
    <message>
        <source>Do the selected step later</source>
        <translation>Retarder l&apos;étape sélectionnée</translation>
    </message>
    <message>
        <source>Add step</source>
        <translation>Ajouter une étape</translation>
    </message>
    <message>
        <source>Switch step</source>
        <translation>Basculer l&apos;étape</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Plage (ppm)</translation>
    </message>
    <message>
        <source>Lines whose centre lies here are subtracted</source>
        <translation>Les raies dont le centre est ici sont soustraites</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composantes</translation>
    </message>
    <message>
        <source>How many lines HSVD uses for the whole spectrum</source>
        <translation>Le nombre de raies que HSVD utilise pour tout le spectre</translation>
    </message>
    <message>
        <source>Own range</source>
        <translation>Plage perso.</translation>
    </message>
    <message>
        <source>Otherwise it follows from the nucleus</source>
        <translation>Sinon, elle découle du noyau</translation>
    </message>
    <message>
        <source>Only this part of the spectrum is looked at</source>
        <translation>Seule cette partie du spectre est examinée</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Portée</translation>
    </message>
    <message>
        <source>The largest shift that is searched for</source>
        <translation>Le plus grand décalage recherché</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>How far a transient may lie from the median, in robust SDs</source>
        <translation>L&apos;écart permis entre un transitoire et la médiane, en écarts-types robustes</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Prendre</translation>
    </message>
    <message>
        <source>Automatic subtracts for editing, and otherwise takes the smaller</source>
        <translation>Le mode automatique soustrait pour l&apos;édition spectrale, et sinon prend le plus petit</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>Where the tallest peak within reach belongs</source>
        <translation>La position attendue du plus haut pic à portée</translation>
    </message>
    <message>
        <source>NAA and Cr</source>
        <translation>NAA et Cr</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>The bandwidth is divided by this</source>
        <translation>La bande passante est divisée par ce facteur</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Points before the top of the echo</source>
        <translation>Points avant le sommet de l&apos;écho</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>The number of points that stay</source>
        <translation>Le nombre de points conservés</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Zero order</source>
        <translation>Ordre 0</translation>
    </message>
    <message>
        <source>The same turn for every frequency</source>
        <translation>La même rotation pour toutes les fréquences</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>The first-order phase, as time added to that of the first sample</source>
        <translation>La phase d&apos;ordre 1, en temps ajouté à celui du premier échantillon</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Every line moves by this much</source>
        <translation>Toutes les raies sont décalées de cette valeur</translation>
    </message>
    <message>
        <source>Move step</source>
        <translation>Déplacer l&apos;étape</translation>
    </message>
    <message>
        <source>OFF</source>
        <translation>OFF</translation>
    </message>
    <message>
        <source>Sub-spectra</source>
        <translation>Sous-spectres</translation>
    </message>
    <message>
        <source>How many transients make one cycle</source>
        <translation>Le nombre de transitoires par cycle</translation>
    </message>
    <message>
        <source>Only if it helps</source>
        <translation>Si cela aide</translation>
    </message>
    <message>
        <source>Leaves the data alone if the reference is unfit, or would broaden the lines</source>
        <translation>Laisse les données intactes si la référence ne convient pas, ou si elle élargirait les raies</translation>
    </message>
    <message>
        <source>Across slices too</source>
        <translation>Aussi à travers les coupes</translation>
    </message>
    <message>
        <source>Only if the slices were phase-encoded</source>
        <translation>Seulement si les coupes ont été codées en phase</translation>
    </message>
    <message>
        <source>More voxels, but no more detail</source>
        <translation>Plus de voxels, mais pas plus de détails</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Less noise and ringing, but less detail</source>
        <translation>Moins de bruit et d&apos;oscillations, mais moins de détails</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussienne</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>At half height, in voxels</source>
        <translation>À mi-hauteur, en voxels</translation>
    </message>
    <message>
        <source>The grid moves over the tissue by so many voxels</source>
        <translation>La grille se déplace sur le tissu de ce nombre de voxels</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Force</translation>
    </message>
    <message>
        <source>More removes more lipid, and more NAA</source>
        <translation>Davantage retire plus de lipides, et plus de NAA</translation>
    </message>
</context>
<context>
    <name>residua::StudyWorkspace</name>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>Select rows to overlay their spectra. A double click opens a row.</source>
        <translation>Sélectionnez des lignes pour superposer leurs spectres. Un double-clic ouvre une ligne.</translation>
    </message>
    <message>
        <source>Files or a table…</source>
        <translation>Fichiers ou tableau…</translation>
    </message>
    <message>
        <source>Scans, or a table with the columns file, water and group</source>
        <translation>Des acquisitions, ou un tableau avec les colonnes file, water et group</translation>
    </message>
    <message>
        <source>Choose the study&apos;s scans</source>
        <translation>Choisir les acquisitions de l&apos;étude</translation>
    </message>
    <message>
        <source>A BIDS folder…</source>
        <translation>Un dossier BIDS…</translation>
    </message>
    <message>
        <source>Its single-voxel and MRSI scans, with their references and groups</source>
        <translation>Ses acquisitions monovoxel et MRSI, avec leurs références et groupes</translation>
    </message>
    <message>
        <source>This project&apos;s scans</source>
        <translation>Acquisitions du projet</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Open a batch…</source>
        <translation>Ouvrir un lot…</translation>
    </message>
    <message>
        <source>Show the results in a batch&apos;s folder, and finish what is missing</source>
        <translation>Afficher les résultats du dossier d&apos;un lot, et terminer ce qui manque</translation>
    </message>
    <message>
        <source>Open a batch</source>
        <translation>Ouvrir un lot</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>The tidy table of all results</source>
        <translation>Le tableau de tous les résultats, au format long</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Exporter les résultats</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>The quantity in the table and the plot</source>
        <translation>La grandeur du tableau et du graphique</translation>
    </message>
    <message>
        <source>Flag SNR below</source>
        <translation>Alerte si RSB &lt;</translation>
    </message>
    <message>
        <source>Flagged scans stay in the statistics</source>
        <translation>Les acquisitions signalées restent dans les statistiques</translation>
    </message>
    <message>
        <source>Flag width above</source>
        <translation>Alerte si largeur &gt;</translation>
    </message>
    <message>
        <source>Choose a folder for the results</source>
        <translation>Choisir un dossier pour les résultats</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Low SNR</source>
        <translation>RSB faible</translation>
    </message>
    <message>
        <source>Broad lines</source>
        <translation>Raies larges</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Acquisition</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>RSB</translation>
    </message>
    <message>
        <source>Width (Hz)</source>
        <translation>Largeur (Hz)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Mann-Whitney p = %1, not corrected for multiple comparisons</source>
        <translation>p de Mann-Whitney = %1, non corrigé pour les comparaisons multiples</translation>
    </message>
    <message>
        <source>Open scan</source>
        <translation>Ouvrir l&apos;acquisition</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Apply this recipe to</source>
        <translation>Appliquer la recette à</translation>
    </message>
    <message>
        <source>Slices of one scan are not independent, so there are no statistics.</source>
        <translation>Les coupes d&apos;une même acquisition ne sont pas indépendantes : il n&apos;y a donc pas de statistiques.</translation>
    </message>
    <message>
        <source>Also fit each scan under other defensible settings, which takes several times as long</source>
        <translation>Ajuster aussi chaque acquisition avec d&apos;autres réglages défendables, ce qui prend plusieurs fois plus de temps</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Good only</source>
        <translation>Bonnes seules</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>The scans in the table, the plot and the statistics, by their findings</source>
        <translation>Les acquisitions du tableau, du graphique et des statistiques, selon leurs constats</translation>
    </message>
    <message>
        <source>Compare under variants</source>
        <translation>Comparer les variantes</translation>
    </message>
    <message>
        <source>Whether the difference between two groups survives other settings. Run the study with Sensitivity ticked first.</source>
        <translation>Indique si la différence entre deux groupes résiste à d&apos;autres réglages. Lancez d&apos;abord l&apos;étude en cochant Sensibilité.</translation>
    </message>
    <message>
        <source>%1, %2 (B) against %3 (A)</source>
        <translation>%1, %2 (B) contre %3 (A)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Export a wide table…</source>
        <translation>Exporter un tableau large…</translation>
    </message>
    <message>
        <source>One row for each scan, for R, SPSS and spreadsheets</source>
        <translation>Une ligne par acquisition, pour R, SPSS et les tableurs</translation>
    </message>
    <message>
        <source>Export a report…</source>
        <translation>Exporter un rapport…</translation>
    </message>
    <message>
        <source>The groups&apos; spectra, a plot for each metabolite, and the flagged scans, of those that pass the filter</source>
        <translation>Les spectres des groupes, un graphique par métabolite et les acquisitions signalées, parmi celles qui passent le filtre</translation>
    </message>
    <message>
        <source>Variants and flags</source>
        <translation>Variantes et alertes</translation>
    </message>
    <message>
        <source>First learn the shape of the macromolecules, the baseline&apos;s stiffness and the compounds&apos; shifts from all scans of a protocol, blind to their groups, and then hold them in each</source>
        <translation>Apprendre d&apos;abord la forme des macromolécules, la raideur de la ligne de base et les décalages des composés sur tous les examens d&apos;un protocole, sans connaître leurs groupes, puis les tenir dans chacun</translation>
    </message>
    <message>
        <source>Learn the model</source>
        <translation>Apprendre le modèle</translation>
    </message>
    <message>
        <source>Double-click a flagged scan to see its fit, then export the table or a report.</source>
        <translation>Double-cliquez sur une acq. signalée (ajustement), puis exportez tableau ou rapport.</translation>
    </message>
    <message>
        <source>Choose the scans to which the present settings are applied.</source>
        <translation>Choisissez les acquisitions auxquelles appliquer les réglages actuels.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Acquisitions</translation>
    </message>
    <message>
        <source>Groups and columns</source>
        <translation>Groupes et colonnes</translation>
    </message>
    <message>
        <source>All metabolites</source>
        <translation>Tous les métabolites</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Export the comparison…</source>
        <translation>Exporter la comparaison…</translation>
    </message>
    <message>
        <source>Its differences, intervals and p-values, as CSV</source>
        <translation>Ses différences, intervalles et valeurs p, en CSV</translation>
    </message>
    <message>
        <source>The results are saved with the project</source>
        <translation>Les résultats sont enregistrés avec le projet</translation>
    </message>
    <message>
        <source>The same scans again</source>
        <translation>Les mêmes acquisitions</translation>
    </message>
    <message>
        <source>With the groups and columns as they stand here</source>
        <translation>Avec les groupes et les colonnes tels qu&apos;ils sont ici</translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation>Lancer l&apos;étude</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Exclu</translation>
    </message>
    <message>
        <source>Not in these numbers, as failed, not to be used or excluded: %1</source>
        <translation>Hors de ces nombres, car en échec, inutilisables ou exclues : %1</translation>
    </message>
</context>
<context>
    <name>residua::TimingDiagram</name>
    <message>
        <source>Timing diagram</source>
        <translation>Chronogramme</translation>
    </message>
    <message>
        <source>Click a pulse to see its profile. Drag it to move it; others follow, so that the echo stays in place</source>
        <translation>Cliquez sur une impulsion pour voir son profil. Faites-la glisser pour la déplacer ; d&apos;autres suivent, pour que l&apos;écho reste en place</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
</context>
<context>
    <name>residua::TissuePanel</name>
    <message>
        <source>Open the map of grey matter, or an image of labels</source>
        <translation>Ouvrir la carte de substance grise, ou une image d&apos;étiquettes</translation>
    </message>
    <message>
        <source>Open the map of white matter</source>
        <translation>Ouvrir la carte de substance blanche</translation>
    </message>
    <message>
        <source>Open the map of CSF</source>
        <translation>Ouvrir la carte du LCS</translation>
    </message>
    <message>
        <source>Choose the T1…</source>
        <translation>Choisir l&apos;image T1…</translation>
    </message>
    <message>
        <source>Residua then looks for its segmentation, beside it and in BIDS derivatives</source>
        <translation>Residua cherche alors sa segmentation, à côté d&apos;elle et dans les dérivés BIDS</translation>
    </message>
    <message>
        <source>Segment it</source>
        <translation>Segmenter</translation>
    </message>
    <message>
        <source>Runs FAST or ANTs, which takes some minutes. The maps are kept beside the image.</source>
        <translation>Lance FAST ou ANTs, ce qui prend quelques minutes. Les cartes restent à côté de l&apos;image.</translation>
    </message>
    <message>
        <source>Own maps…</source>
        <translation>Mes cartes…</translation>
    </message>
    <message>
        <source>For each voxel, from maps of grey matter, white matter and CSF, or from FAST&apos;s labels</source>
        <translation>Pour chaque voxel, d&apos;après des cartes de substance grise, blanche et de LCS, ou les étiquettes de FAST</translation>
    </message>
    <message>
        <source>Segmentation</source>
        <translation>Segmentation</translation>
    </message>
    <message>
        <source>Those that were found</source>
        <translation>Celles qui ont été trouvées</translation>
    </message>
    <message>
        <source>Grey matter</source>
        <translation>Substance grise</translation>
    </message>
    <message>
        <source>White matter</source>
        <translation>Substance blanche</translation>
    </message>
    <message>
        <source>CSF</source>
        <translation>LCS</translation>
    </message>
    <message>
        <source>Green in the image</source>
        <translation>En vert dans l&apos;image</translation>
    </message>
    <message>
        <source>Yellow in the image</source>
        <translation>En jaune dans l&apos;image</translation>
    </message>
    <message>
        <source>Blue in the image</source>
        <translation>En bleu dans l&apos;image</translation>
    </message>
    <message>
        <source>White matter fills the rest</source>
        <translation>La substance blanche remplit le reste</translation>
    </message>
    <message>
        <source>Tissue fractions</source>
        <translation>Fractions de tissu</translation>
    </message>
    <message>
        <source>Open the T1 image</source>
        <translation>Ouvrir l&apos;image T1</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>En cours…</translation>
    </message>
    <message>
        <source>Check that the colours follow the tissues: grey matter green, white matter yellow, CSF blue.</source>
        <translation>Vérifiez que les couleurs suivent les tissus : substance grise en vert, blanche en jaune, LCS en bleu.</translation>
    </message>
    <message>
        <source>It has no segmentation yet. %1 is installed, and can make one.</source>
        <translation>Elle n&apos;a pas encore de segmentation. %1 est installé, et peut en créer une.</translation>
    </message>
    <message>
        <source>It has no segmentation yet, and neither FSL nor ANTs is on the PATH.</source>
        <translation>Elle n&apos;a pas encore de segmentation, et ni FSL ni ANTs n&apos;est dans le PATH.</translation>
    </message>
    <message>
        <source>Choose the T1 image to see the voxel on it.</source>
        <translation>Choisissez l&apos;image T1 pour y voir le voxel.</translation>
    </message>
    <message>
        <source>The voxel or the image has no position.</source>
        <translation>Le voxel ou l&apos;image n&apos;a pas de position.</translation>
    </message>
    <message>
        <source>Segmenting</source>
        <translation>Segmentation</translation>
    </message>
</context>
<context>
    <name>residua::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Barre d&apos;outils</translation>
    </message>
    <message>
        <source>Export: %1</source>
        <translation>Exporter : %1</translation>
    </message>
</context>
<context>
    <name>residua::TrialStrip</name>
    <message>
        <source>Take this value, and reconstruct with it</source>
        <translation>Prendre cette valeur et reconstruire avec elle</translation>
    </message>
    <message>
        <source>Residual %1</source>
        <translation>Résidu %1</translation>
    </message>
</context>
<context>
    <name>residua::Workspace</name>
    <message>
        <source>These data are k-space. Reconstruct them in Imaging first.</source>
        <translation>Ces données sont dans l&apos;espace k. Reconstruisez-les d&apos;abord dans Imagerie.</translation>
    </message>
    <message>
        <source>This is for 1H spectra. Other nuclei are fitted in Peaks.</source>
        <translation>Ceci est réservé aux spectres 1H. Les autres noyaux s&apos;ajustent dans Pics.</translation>
    </message>
    <message>
        <source>Open a scan, or drop one on the window.</source>
        <translation>Ouvrez une acquisition, ou déposez-en une sur la fenêtre.</translation>
    </message>
    <message>
        <source>Read the findings above the results, and apply their remedies.</source>
        <translation>Lisez les constats au-dessus des résultats, et appliquez leurs remèdes.</translation>
    </message>
    <message>
        <source>Look at the residual, then export the results or a report.</source>
        <translation>Examinez le résidu, puis exportez les résultats ou un rapport.</translation>
    </message>
    <message>
        <source>Waiting for the check of the header…</source>
        <translation>En attente de la vérification de l&apos;en-tête…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The check was cancelled; F5 runs it.</source>
        <translation>La vérification a été annulée ; F5 la relance.</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>Il n&apos;y a pas de résultat à jour dans cet espace.</translation>
    </message>
</context>
</TS>
