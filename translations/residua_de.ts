<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Dialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>NIfTI-MRS (*.nii.gz *.nii);;jMRUI text (*.txt);;LCModel (*.RAW *.H2O);;CSV (*.csv)</source>
        <translation>NIfTI-MRS (*.nii.gz *.nii);;jMRUI-Text (*.txt);;LCModel (*.RAW *.H2O);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>required</source>
        <translation>erforderlich</translation>
    </message>
    <message>
        <source>Mirror the spectrum (data from jMRUI or pyAMARES)</source>
        <translation>Spektrum spiegeln (Daten aus jMRUI oder pyAMARES)</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>The spectrometer frequency for this nucleus</source>
        <translation>Die Spektrometerfrequenz für diesen Kern</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>The spectral width, which is one over the dwell time</source>
        <translation>Die spektrale Breite, also der Kehrwert des Abtastintervalls</translation>
    </message>
    <message>
        <source>Nucleus</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>It sets the centre of the ppm axis</source>
        <translation>Er legt die Mitte der ppm-Achse fest</translation>
    </message>
    <message>
        <source>How was it sampled?</source>
        <translation>Wie wurde abgetastet?</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>k-space</source>
        <translation>k-Raum</translation>
    </message>
    <message>
        <source>Voxels of an image</source>
        <translation>Voxel eines Bildes</translation>
    </message>
    <message>
        <source>The array holds</source>
        <translation>Das Array enthält</translation>
    </message>
    <message>
        <source>k-space is reconstructed before it is fitted</source>
        <translation>Der k-Raum wird vor dem Fit rekonstruiert</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
</context>
<context>
    <name>GlossaryTips</name>
    <message>
        <source>Shift+F1 looks up “%1” in the glossary.</source>
        <translation>Umschalt+F1 schlägt „%1“ im Glossar nach.</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Residua manual</source>
        <translation>Residua-Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>PeakEditor</name>
    <message>
        <source>amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
    </message>
</context>
<context>
    <name>Picture</name>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinie</translation>
    </message>
</context>
<context>
    <name>Publishing</name>
    <message>
        <source>Name the file .svg, .pdf or .png.</source>
        <translation>Geben Sie der Datei die Endung .svg, .pdf oder .png.</translation>
    </message>
    <message>
        <source>A journal&apos;s single column is about 85 mm wide, and its page about 170 mm</source>
        <translation>Eine Zeitschriftenspalte ist etwa 85 mm breit, eine Seite etwa 170 mm</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>For all text in the figure</source>
        <translation>Für den gesamten Text der Abbildung</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Grafik exportieren</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>The figure is too large for PNG. Choose PDF or SVG.</source>
        <translation>Die Abbildung ist für PNG zu groß. Wählen Sie PDF oder SVG.</translation>
    </message>
</context>
<context>
    <name>Ratios</name>
    <message>
        <source>Ratios to</source>
        <translation>Verhältnisse zu</translation>
    </message>
    <message>
        <source>tCr, tNAA, tCho, Glx, or any entry of the basis</source>
        <translation>tCr, tNAA, tCho, Glx oder ein beliebiger Eintrag der Basis</translation>
    </message>
</context>
<context>
    <name>SequenceForm</name>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>Sinc</source>
        <translation>Sinc</translation>
    </message>
    <message>
        <source>Optimised (SLR)</source>
        <translation>Optimiert (SLR)</translation>
    </message>
    <message>
        <source>Adiabatic (sech)</source>
        <translation>Adiabatisch (sech)</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source>Shaped pulses are simulated with their slice gradients</source>
        <translation>Geformte Pulse werden mit ihren Schichtgradienten simuliert</translation>
    </message>
    <message>
        <source>Import a pulse shape</source>
        <translation>Pulsform importieren</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>It sets the pulse&apos;s bandwidth</source>
        <translation>Sie bestimmt die Bandbreite des Pulses</translation>
    </message>
    <message>
        <source>Pulse-acquire</source>
        <translation>Einzelpuls</translation>
    </message>
    <message>
        <source>Spin echo, SPECIAL</source>
        <translation>Spinecho, SPECIAL</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>The localisation sequence</source>
        <translation>Die Lokalisierungssequenz</translation>
    </message>
    <message>
        <source>The first echo. Automatic is half of TE, and at most 14 ms for PRESS.</source>
        <translation>Das erste Echo. Automatisch ist die halbe TE, bei PRESS höchstens 14 ms.</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>The mixing time</source>
        <translation>Die Mischzeit</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>Anregung</translation>
    </message>
    <message>
        <source>Refocusing</source>
        <translation>Refokussierung</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Points across each slice. With 1, the pulses select no slice.</source>
        <translation>Punkte quer zu jeder Schicht. Bei 1 selektieren die Pulse keine Schicht.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>The shift whose slices are centred on the voxel</source>
        <translation>Die Verschiebung, deren Schichten auf das Voxel zentriert sind</translation>
    </message>
    <message>
        <source>Pulse shapes (*.pta *.txt *.RF *.exc *.rfc *.inv);;All files (*)</source>
        <translation>Pulsformen (*.pta *.txt *.RF *.exc *.rfc *.inv);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a sequence</source>
        <translation>Sequenz öffnen</translation>
    </message>
    <message>
        <source>FSL-MRS, Pulseq or Residua (*.json *.seq)</source>
        <translation>FSL-MRS, Pulseq oder Residua (*.json *.seq)</translation>
    </message>
    <message>
        <source>Editing pulses</source>
        <translation>Editierpulse</translation>
    </message>
    <message>
        <source>At (ppm)</source>
        <translation>Bei (ppm)</translation>
    </message>
    <message>
        <source>One shift, or one for each band. With none, a sequence from a file keeps its own</source>
        <translation>Eine Verschiebung, oder eine je Band. Ohne Angabe behält eine Sequenz aus einer Datei ihre eigene</translation>
    </message>
    <message>
        <source>Shape…</source>
        <translation>Form…</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Aus einer Datei</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Cut at 1 %</source>
        <translation>Bei 1 % abgeschnitten</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>At half height, in place of what the length gives</source>
        <translation>In halber Höhe, anstelle dessen, was die Länge ergibt</translation>
    </message>
    <message>
        <source>First at</source>
        <translation>Erster bei</translation>
    </message>
    <message>
        <source>From the excitation. The second follows after half of TE</source>
        <translation>Ab der Anregung. Der zweite folgt nach der halben TE</translation>
    </message>
    <message>
        <source>Back to built-in ones</source>
        <translation>Zurück zu den eingebauten</translation>
    </message>
    <message>
        <source>Forgets these pulses</source>
        <translation>Vergisst diese Pulse</translation>
    </message>
    <message>
        <source>Multiplies the amplitude of every pulse</source>
        <translation>Multipliziert die Amplitude jedes Pulses</translation>
    </message>
</context>
<context>
    <name>SeriesStack</name>
    <message>
        <source>No inversion</source>
        <translation>Ohne Inversion</translation>
    </message>
    <message>
        <source>All TIs</source>
        <translation>Alle TIs</translation>
    </message>
    <message>
        <source>All spectra</source>
        <translation>Alle Spektren</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Say which peaks to fit, with --prior, --preset or --pick.</source>
        <translation>Geben Sie mit --prior, --preset oder --pick an, welche Peaks gefittet werden.</translation>
    </message>
    <message>
        <source>built-in prior knowledge: {0}</source>
        <translation>eingebautes Vorwissen: {0}</translation>
    </message>
    <message>
        <source>pick the peaks that stand this many noise SDs high</source>
        <translation>Peaks wählen, die so viele Rausch-SDs hoch sind</translation>
    </message>
    <message>
        <source>Fit peaks with prior knowledge.</source>
        <translation>Peaks mit Vorwissen fitten.</translation>
    </message>
    <message>
        <source>--{0} takes a number, not &apos;{1}&apos;.</source>
        <translation>--{0} erwartet eine Zahl, nicht &apos;{1}&apos;.</translation>
    </message>
    <message>
        <source>--{0} is given twice.</source>
        <translation>--{0} ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>Name one input file, not {0}.</source>
        <translation>Nennen Sie eine Eingabedatei, nicht {0}.</translation>
    </message>
    <message>
        <source>--{0} is required.</source>
        <translation>--{0} ist erforderlich.</translation>
    </message>
    <message>
        <source>--{0} must be positive.</source>
        <translation>--{0} muss positiv sein.</translation>
    </message>
    <message>
        <source>--{0} takes a whole number from 0 up.</source>
        <translation>--{0} erwartet eine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>--{0} takes two numbers, as in 4.4:4.9.</source>
        <translation>--{0} erwartet zwei Zahlen, etwa 4.4:4.9.</translation>
    </message>
    <message>
        <source>--{0} takes one of: {1}.</source>
        <translation>--{0} erwartet einen dieser Werte: {1}.</translation>
    </message>
    <message>
        <source>Give only one of --{0}.</source>
        <translation>Geben Sie nur eines von --{0} an.</translation>
    </message>
    <message>
        <source>Warning: {0}</source>
        <translation>Warnung: {0}</translation>
    </message>
    <message>
        <source>--{0} takes NAME=VALUE.</source>
        <translation>--{0} erwartet NAME=WERT.</translation>
    </message>
    <message>
        <source>The basis has no entry named {0}.</source>
        <translation>Die Basis hat keinen Eintrag namens {0}.</translation>
    </message>
    <message>
        <source>{0:.4f} MHz, {1} points, {2:.6g} Hz</source>
        <translation>{0:.4f} MHz, {1} Punkte, {2:.6g} Hz</translation>
    </message>
    <message>
        <source>macromolecules</source>
        <translation>Makromoleküle</translation>
    </message>
    <message>
        <source>OUT.BASIS for LCModel, or a folder of NIfTI-MRS files</source>
        <translation>OUT.BASIS für LCModel oder ein Ordner mit NIfTI-MRS-Dateien</translation>
    </message>
    <message>
        <source>fill the folder with jMRUI text files instead</source>
        <translation>den Ordner stattdessen mit jMRUI-Textdateien füllen</translation>
    </message>
    <message>
        <source>add a spectrum; names that begin with MM or Mac are macromolecules</source>
        <translation>ein Spektrum hinzufügen; Namen, die mit MM oder Mac beginnen, sind Makromoleküle</translation>
    </message>
    <message>
        <source>remove entries</source>
        <translation>Einträge entfernen</translation>
    </message>
    <message>
        <source>move an entry</source>
        <translation>einen Eintrag verschieben</translation>
    </message>
    <message>
        <source>scale an entry</source>
        <translation>einen Eintrag skalieren</translation>
    </message>
    <message>
        <source>rename an entry</source>
        <translation>einen Eintrag umbenennen</translation>
    </message>
    <message>
        <source>List, edit or convert a basis set.</source>
        <translation>Einen Basissatz auflisten, bearbeiten oder konvertieren.</translation>
    </message>
    <message>
        <source>Name a recipe, then the scans, a table of them, or a BIDS folder.</source>
        <translation>Nennen Sie ein Rezept, dann die Scans, eine Tabelle davon oder einen BIDS-Ordner.</translation>
    </message>
    <message>
        <source>--slices needs a recipe that makes maps.</source>
        <translation>--slices braucht ein Rezept, das Karten erzeugt.</translation>
    </message>
    <message>
        <source>--task counts from 1 to --tasks.</source>
        <translation>--task zählt von 1 bis --tasks.</translation>
    </message>
    <message>
        <source>To start the jobs, run {0} with sh.</source>
        <translation>Führen Sie {0} mit sh aus, um die Jobs zu starten.</translation>
    </message>
    <message>
        <source>{0} scans, of which {1} were analysed now. The table is {2}.</source>
        <translation>{0} Scans, davon {1} jetzt analysiert. Die Tabelle ist {2}.</translation>
    </message>
    <message>
        <source>{0} of them failed; the table says why.</source>
        <translation>{0} davon fehlgeschlagen; die Tabelle nennt den Grund.</translation>
    </message>
    <message>
        <source>it gets results.csv and a file for each scan</source>
        <translation>er erhält results.csv und eine Datei je Scan</translation>
    </message>
    <message>
        <source>treat each slice of a grid as a scan</source>
        <translation>jede Schicht eines Gitters als Scan behandeln</translation>
    </message>
    <message>
        <source>only write the scripts of a Slurm job array</source>
        <translation>nur die Skripte eines Slurm-Job-Arrays schreiben</translation>
    </message>
    <message>
        <source>into how many tasks the scans are dealt</source>
        <translation>auf wie viele Tasks die Scans verteilt werden</translation>
    </message>
    <message>
        <source>go on with the batch in this folder</source>
        <translation>den Stapel in diesem Ordner fortsetzen</translation>
    </message>
    <message>
        <source>do only this task</source>
        <translation>nur diesen Task ausführen</translation>
    </message>
    <message>
        <source>only join the finished results</source>
        <translation>nur die fertigen Ergebnisse zusammenführen</translation>
    </message>
    <message>
        <source>Apply a recipe to a whole study.</source>
        <translation>Ein Rezept auf eine ganze Studie anwenden.</translation>
    </message>
    <message>
        <source>Usage: residua-cli COMMAND [OPTIONS]</source>
        <translation>Aufruf: residua-cli BEFEHL [OPTIONEN]</translation>
    </message>
    <message>
        <source>residua-cli COMMAND --help lists a command&apos;s options.</source>
        <translation>residua-cli BEFEHL --help listet die Optionen eines Befehls.</translation>
    </message>
    <message>
        <source>Usage: residua-cli {0} {1}</source>
        <translation>Aufruf: residua-cli {0} {1}</translation>
    </message>
    <message>
        <source>There is no command &apos;{0}&apos;.</source>
        <translation>Es gibt keinen Befehl &apos;{0}&apos;.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Schreiben auf die Standardausgabe ist nicht möglich.</translation>
    </message>
    <message>
        <source>Add --help for the usage.</source>
        <translation>Mit --help erhalten Sie Hinweise zum Aufruf.</translation>
    </message>
    <message>
        <source>Supply what is missing with {0}.</source>
        <translation>Ergänzen Sie das Fehlende mit {0}.</translation>
    </message>
    <message>
        <source>a scan of the first group; repeat it for each</source>
        <translation>ein Scan der ersten Gruppe; für jeden wiederholen</translation>
    </message>
    <message>
        <source>a scan of the second group; repeat it for each</source>
        <translation>ein Scan der zweiten Gruppe; für jeden wiederholen</translation>
    </message>
    <message>
        <source>the scans are pairs, in order: adds the paired t-test and the test-retest variability</source>
        <translation>die Scans sind der Reihe nach Paare: ergänzt den gepaarten t-Test und die Test-Retest-Variabilität</translation>
    </message>
    <message>
        <source>compare only these</source>
        <translation>nur diese vergleichen</translation>
    </message>
    <message>
        <source>Run a recipe on two groups of scans and compare them.</source>
        <translation>Ein Rezept auf zwei Gruppen von Scans anwenden und sie vergleichen.</translation>
    </message>
    <message>
        <source>Lorentzian {0} Hz, Gaussian {1} Hz, zero filling by {2}</source>
        <translation>Lorentz {0} Hz, Gauß {1} Hz, Zerofilling um Faktor {2}</translation>
    </message>
    <message>
        <source>apodise with a Lorentzian of this width</source>
        <translation>mit einer Lorentz-Funktion dieser Breite apodisieren</translation>
    </message>
    <message>
        <source>apodise with a Gaussian of this width</source>
        <translation>mit einer Gauß-Funktion dieser Breite apodisieren</translation>
    </message>
    <message>
        <source>multiply the length by N</source>
        <translation>die Länge mit N multiplizieren</translation>
    </message>
    <message>
        <source>Write a file in another format.</source>
        <translation>Eine Datei in einem anderen Format schreiben.</translation>
    </message>
    <message>
        <source>Write a simulated example.</source>
        <translation>Ein simuliertes Beispiel schreiben.</translation>
    </message>
    <message>
        <source>a project (.residua), or just the data in any format</source>
        <translation>ein Projekt (.residua) oder nur die Daten in beliebigem Format</translation>
    </message>
    <message>
        <source>assign EMCL and IMCL, and give their ratios</source>
        <translation>EMCL und IMCL zuordnen und ihre Verhältnisse angeben</translation>
    </message>
    <message>
        <source>the paper&apos;s setting: 200 points, and narrow windows at 1.49 and 1.28 ppm</source>
        <translation>die Einstellung der Publikation: 200 Punkte und schmale Fenster bei 1.49 und 1.28 ppm</translation>
    </message>
    <message>
        <source>where to look for lines; may be repeated</source>
        <translation>wo nach Linien gesucht wird; wiederholbar</translation>
    </message>
    <message>
        <source>how far the basis reaches beyond each window</source>
        <translation>wie weit die Basis über jedes Fenster hinausreicht</translation>
    </message>
    <message>
        <source>how many points to use</source>
        <translation>wie viele Punkte verwendet werden</translation>
    </message>
    <message>
        <source>how many lines to solve for; automatic by default</source>
        <translation>wie viele Linien bestimmt werden; standardmäßig automatisch</translation>
    </message>
    <message>
        <source>the angle between the muscle&apos;s fibres and the field</source>
        <translation>der Winkel zwischen Muskelfasern und Feld</translation>
    </message>
    <message>
        <source>the unsuppressed water reference</source>
        <translation>die Wasserreferenz ohne Unterdrückung</translation>
    </message>
    <message>
        <source>save the lines as starting values for &apos;amares&apos;</source>
        <translation>die Linien als Startwerte für &apos;amares&apos; speichern</translation>
    </message>
    <message>
        <source>Find lines by filter diagonalisation.</source>
        <translation>Linien durch Filterdiagonalisierung finden.</translation>
    </message>
    <message>
        <source>Quantify metabolites by linear combination.</source>
        <translation>Metaboliten durch Linearkombination quantifizieren.</translation>
    </message>
    <message>
        <source>Water frames</source>
        <translation>Wasser-Frames</translation>
    </message>
    <message>
        <source>Show what a file holds.</source>
        <translation>Den Inhalt einer Datei anzeigen.</translation>
    </message>
    <message>
        <source>print one JSON object</source>
        <translation>ein JSON-Objekt ausgeben</translation>
    </message>
    <message>
        <source>a .BASIS file or a folder; otherwise one is simulated from the header</source>
        <translation>eine .BASIS-Datei oder ein Ordner; sonst wird eine Basis nach dem Header simuliert</translation>
    </message>
    <message>
        <source>the sequence to simulate it for</source>
        <translation>die Sequenz, für die sie simuliert wird</translation>
    </message>
    <message>
        <source>the echo time, in place of the header&apos;s</source>
        <translation>die Echozeit, statt der des Headers</translation>
    </message>
    <message>
        <source>the repetition time, in place of the header&apos;s</source>
        <translation>die Repetitionszeit, statt der des Headers</translation>
    </message>
    <message>
        <source>leave out these entries</source>
        <translation>diese Einträge auslassen</translation>
    </message>
    <message>
        <source>fit only this part of the spectrum</source>
        <translation>nur diesen Teil des Spektrums fitten</translation>
    </message>
    <message>
        <source>the baseline&apos;s degrees of freedom per ppm; automatic by default</source>
        <translation>Freiheitsgrade der Basislinie pro ppm; standardmäßig automatisch</translation>
    </message>
    <message>
        <source>auto, simulated or none</source>
        <translation>auto, simulated oder none</translation>
    </message>
    <message>
        <source>simulate no lipid signals</source>
        <translation>keine Lipidsignale simulieren</translation>
    </message>
    <message>
        <source>use no soft ratios between metabolites</source>
        <translation>keine weichen Verhältnisse zwischen Metaboliten verwenden</translation>
    </message>
    <message>
        <source>keep the line shape a Voigt</source>
        <translation>die Voigt-Linienform beibehalten</translation>
    </message>
    <message>
        <source>fit no first-order phase</source>
        <translation>keine Phase erster Ordnung fitten</translation>
    </message>
    <message>
        <source>prior SD of each metabolite&apos;s shift</source>
        <translation>A-priori-SD der Verschiebung jedes Metaboliten</translation>
    </message>
    <message>
        <source>prior SD of each metabolite&apos;s width</source>
        <translation>A-priori-SD der Breite jedes Metaboliten</translation>
    </message>
    <message>
        <source>how far off the reference may be</source>
        <translation>wie weit die Referenz abweichen darf</translation>
    </message>
    <message>
        <source>the concentration of visible water</source>
        <translation>die Konzentration des sichtbaren Wassers</translation>
    </message>
    <message>
        <source>the voxel&apos;s tissue fractions</source>
        <translation>die Gewebeanteile des Voxels</translation>
    </message>
    <message>
        <source>the tissues&apos; water content</source>
        <translation>der Wassergehalt der Gewebe</translation>
    </message>
    <message>
        <source>none, default, or a table with name, t1_ms and t2_ms</source>
        <translation>none, default oder eine Tabelle mit name, t1_ms und t2_ms</translation>
    </message>
    <message>
        <source>--{0} takes three numbers: grey matter, white matter and CSF.</source>
        <translation>--{0} erwartet drei Zahlen: graue Substanz, weiße Substanz und Liquor.</translation>
    </message>
    <message>
        <source>Name at least one input file.</source>
        <translation>Nennen Sie mindestens eine Eingabedatei.</translation>
    </message>
    <message>
        <source>--basis and an output that ends in .BASIS go together.</source>
        <translation>--basis und eine Ausgabe mit der Endung .BASIS gehören zusammen.</translation>
    </message>
    <message>
        <source>the MM spectrum in any format; with several files, their aligned mean</source>
        <translation>das MM-Spektrum in beliebigem Format; bei mehreren Dateien ihr ausgerichtetes Mittel</translation>
    </message>
    <message>
        <source>residual peaks of: {0}</source>
        <translation>Restpeaks von: {0}</translation>
    </message>
    <message>
        <source>constraints saved from another spectrum</source>
        <translation>von einem anderen Spektrum gespeicherte Randbedingungen</translation>
    </message>
    <message>
        <source>fit the peaks against a smooth background that stays in the result</source>
        <translation>die Peaks gegen einen glatten Untergrund fitten, der im Ergebnis bleibt</translation>
    </message>
    <message>
        <source>remove the peaks by HSVD instead</source>
        <translation>die Peaks stattdessen mit HSVD entfernen</translation>
    </message>
    <message>
        <source>first phase the spectrum and put its first peak at 0.9 ppm</source>
        <translation>das Spektrum zuerst phasieren und seinen ersten Peak auf 0.9 ppm legen</translation>
    </message>
    <message>
        <source>write a noise-free sum of Voigt lines</source>
        <translation>eine rauschfreie Summe von Voigt-Linien schreiben</translation>
    </message>
    <message>
        <source>likewise, as named groups in a basis</source>
        <translation>ebenso, als benannte Gruppen in einer Basis</translation>
    </message>
    <message>
        <source>give those lines lipids and a component at 3.65 ppm</source>
        <translation>diese Linien um Lipide und eine Komponente bei 3.65 ppm ergänzen</translation>
    </message>
    <message>
        <source>write this basis with the MM spectrum in it, to OUT.BASIS</source>
        <translation>diese Basis samt MM-Spektrum nach OUT.BASIS schreiben</translation>
    </message>
    <message>
        <source>also write the peaks that were removed</source>
        <translation>auch die entfernten Peaks schreiben</translation>
    </message>
    <message>
        <source>Remove residual metabolites from a macromolecule spectrum.</source>
        <translation>Restmetaboliten aus einem Makromolekülspektrum entfernen.</translation>
    </message>
    <message>
        <source>Name at least two spectra, and --water for each or for none.</source>
        <translation>Nennen Sie mindestens zwei Spektren und --water für jedes oder für keines.</translation>
    </message>
    <message>
        <source>the first MM spectrum</source>
        <translation>das erste MM-Spektrum</translation>
    </message>
    <message>
        <source>the second MM spectrum</source>
        <translation>das zweite MM-Spektrum</translation>
    </message>
    <message>
        <source>a water reference; give one for each spectrum, in order</source>
        <translation>eine Wasserreferenz; der Reihe nach eine je Spektrum angeben</translation>
    </message>
    <message>
        <source>Fit a group with two MM spectra and test the differences.</source>
        <translation>Eine Gruppe mit zwei MM-Spektren fitten und die Unterschiede testen.</translation>
    </message>
    <message>
        <source>There is no spectrum {0}: the data hold {1}.</source>
        <translation>Es gibt kein Spektrum {0}: Die Daten enthalten {1}.</translation>
    </message>
    <message>
        <source>the inversion times, in place of the headers&apos;</source>
        <translation>die Inversionszeiten, statt derer der Header</translation>
    </message>
    <message>
        <source>a nulled scan at a long echo time</source>
        <translation>ein genullter Scan bei langer Echozeit</translation>
    </message>
    <message>
        <source>save the proposed peaks, for &apos;mm --prior&apos;</source>
        <translation>die vorgeschlagenen Peaks speichern, für &apos;mm --prior&apos;</translation>
    </message>
    <message>
        <source>Propose residual peaks and the best TI from an inversion series.</source>
        <translation>Restpeaks und die beste TI aus einer Inversionsserie vorschlagen.</translation>
    </message>
    <message>
        <source>fit the sheet&apos;s g values, which are otherwise held</source>
        <translation>die g-Werte der Tabelle fitten, die sonst festgehalten werden</translation>
    </message>
    <message>
        <source>fit an overall phase</source>
        <translation>eine Gesamtphase fitten</translation>
    </message>
    <message>
        <source>time to add to that of the first sample</source>
        <translation>Zeit, die zu der des ersten Abtastpunkts addiert wird</translation>
    </message>
    <message>
        <source>fit that time</source>
        <translation>diese Zeit fitten</translation>
    </message>
    <message>
        <source>leave out the first N points</source>
        <translation>die ersten N Punkte auslassen</translation>
    </message>
    <message>
        <source>leave out the points after the Nth</source>
        <translation>die Punkte nach dem N-ten auslassen</translation>
    </message>
    <message>
        <source>weight the first N points with a quarter sine</source>
        <translation>die ersten N Punkte mit einem Viertelsinus gewichten</translation>
    </message>
    <message>
        <source>try N starts and keep the best</source>
        <translation>N Starts versuchen und den besten behalten</translation>
    </message>
    <message>
        <source>the clean spectrum; its water reference goes to a _ref file</source>
        <translation>das bereinigte Spektrum; seine Wasserreferenz kommt in eine _ref-Datei</translation>
    </message>
    <message>
        <source>do not align the transients</source>
        <translation>die Transienten nicht ausrichten</translation>
    </message>
    <message>
        <source>align on this range</source>
        <translation>an diesem Bereich ausrichten</translation>
    </message>
    <message>
        <source>keep all transients</source>
        <translation>alle Transienten behalten</translation>
    </message>
    <message>
        <source>reject these transients too, counted from 1</source>
        <translation>auch diese Transienten verwerfen, ab 1 gezählt</translation>
    </message>
    <message>
        <source>keep these transients in any case</source>
        <translation>diese Transienten in jedem Fall behalten</translation>
    </message>
    <message>
        <source>automatic, sum or difference</source>
        <translation>automatic, sum oder difference</translation>
    </message>
    <message>
        <source>do not correct eddy currents</source>
        <translation>Wirbelströme nicht korrigieren</translation>
    </message>
    <message>
        <source>do not remove residual water</source>
        <translation>Restwasser nicht entfernen</translation>
    </message>
    <message>
        <source>do not phase automatically</source>
        <translation>nicht automatisch phasieren</translation>
    </message>
    <message>
        <source>do not reference automatically</source>
        <translation>nicht automatisch referenzieren</translation>
    </message>
    <message>
        <source>move the tallest peak near this shift onto it</source>
        <translation>den höchsten Peak nahe dieser Verschiebung auf sie legen</translation>
    </message>
    <message>
        <source>divide the bandwidth by N</source>
        <translation>die Bandbreite durch N teilen</translation>
    </message>
    <message>
        <source>drop N points that precede the top of the echo</source>
        <translation>N Punkte vor dem Echomaximum verwerfen</translation>
    </message>
    <message>
        <source>Turn raw coils and transients into a clean spectrum.</source>
        <translation>Aus Rohdaten von Spulen und Transienten ein bereinigtes Spektrum erzeugen.</translation>
    </message>
    <message>
        <source>k-space of the head coil&apos;s water scan</source>
        <translation>k-Raum des Wasserscans der Kopfspule</translation>
    </message>
    <message>
        <source>propose the skull and brain masks, and remove lipid</source>
        <translation>Schädel- und Hirnmaske vorschlagen und Lipid entfernen</translation>
    </message>
    <message>
        <source>low-rank-tgv (the default), fixed-v, low-rank-tv, tgv or none</source>
        <translation>low-rank-tgv (Standard), fixed-v, low-rank-tv, tgv oder none</translation>
    </message>
    <message>
        <source>the number of components; automatic by default</source>
        <translation>die Zahl der Komponenten; standardmäßig automatisch</translation>
    </message>
    <message>
        <source>a multiple of the weight that suits the measured noise</source>
        <translation>ein Vielfaches des Gewichts, das zum gemessenen Rauschen passt</translation>
    </message>
    <message>
        <source>the weight of TGV&apos;s second term; the paper has 0.25</source>
        <translation>das Gewicht des zweiten TGV-Terms; in der Publikation 0.25</translation>
    </message>
    <message>
        <source>one norm for each component, as in the paper</source>
        <translation>eine Norm je Komponente, wie in der Publikation</translation>
    </message>
    <message>
        <source>the range from which the images are learnt</source>
        <translation>der Bereich, aus dem die Bilder gelernt werden</translation>
    </message>
    <message>
        <source>how many coils are left after compression</source>
        <translation>wie viele Spulen nach der Kompression bleiben</translation>
    </message>
    <message>
        <source>the size of the lipid space; automatic by default</source>
        <translation>die Größe des Lipidraums; standardmäßig automatisch</translation>
    </message>
    <message>
        <source>remove lipid as the paper does, which lowers NAA</source>
        <translation>Lipid wie in der Publikation entfernen, was NAA senkt</translation>
    </message>
    <message>
        <source>keep 1 / X of k-space</source>
        <translation>1 / X des k-Raums behalten</translation>
    </message>
    <message>
        <source>a phantom&apos;s true spectra, to report the errors</source>
        <translation>die wahren Spektren eines Phantoms, um die Fehler anzugeben</translation>
    </message>
    <message>
        <source>Reconstruct MRSI from multi-coil k-space.</source>
        <translation>MRSI aus dem k-Raum mehrerer Spulen rekonstruieren.</translation>
    </message>
    <message>
        <source>Write the simulated k-space of a head phantom.</source>
        <translation>Den simulierten k-Raum eines Kopfphantoms schreiben.</translation>
    </message>
    <message>
        <source>it gets the k-space, water scans, masks and truth</source>
        <translation>er erhält k-Raum, Wasserscans, Masken und wahre Werte</translation>
    </message>
    <message>
        <source>the size of the matrix</source>
        <translation>die Größe der Matrix</translation>
    </message>
    <message>
        <source>the number of coils</source>
        <translation>die Zahl der Spulen</translation>
    </message>
    <message>
        <source>the SD of the metabolites&apos; k-space over that of the noise</source>
        <translation>die SD des Metaboliten-k-Raums geteilt durch die des Rauschens</translation>
    </message>
    <message>
        <source>the scalp&apos;s amplitude over NAA&apos;s</source>
        <translation>die Amplitude der Kopfhaut relativ zu NAA</translation>
    </message>
    <message>
        <source>the water&apos;s amplitude over NAA&apos;s</source>
        <translation>die Amplitude des Wassers relativ zu NAA</translation>
    </message>
    <message>
        <source>for the noise and the B0 map</source>
        <translation>für das Rauschen und die B0-Karte</translation>
    </message>
    <message>
        <source>{0} has no scan {1}: it holds {2}.</source>
        <translation>{0} hat keinen Scan {1}: Es enthält {2}.</translation>
    </message>
    <message>
        <source>A project&apos;s data are read already, so flags for reading do not apply.</source>
        <translation>Die Daten eines Projekts sind schon eingelesen; Optionen zum Lesen gelten daher nicht.</translation>
    </message>
    <message>
        <source>Name a recipe and a data file, or a project.</source>
        <translation>Nennen Sie ein Rezept und eine Datendatei oder ein Projekt.</translation>
    </message>
    <message>
        <source>where maps or a reconstruction go</source>
        <translation>wohin Karten oder eine Rekonstruktion geschrieben werden</translation>
    </message>
    <message>
        <source>which of a project&apos;s scans, counted from 1</source>
        <translation>welcher Scan eines Projekts, ab 1 gezählt</translation>
    </message>
    <message>
        <source>Replay a saved recipe on a file, or rerun a project.</source>
        <translation>Ein gespeichertes Rezept auf eine Datei anwenden oder ein Projekt neu rechnen.</translation>
    </message>
    <message>
        <source>one of: {0}</source>
        <translation>eines von: {0}</translation>
    </message>
    <message>
        <source>the first echo of PRESS or semi-LASER</source>
        <translation>das erste Echo von PRESS oder semi-LASER</translation>
    </message>
    <message>
        <source>the mixing time of STEAM</source>
        <translation>die Mischzeit von STEAM</translation>
    </message>
    <message>
        <source>its duration</source>
        <translation>seine Dauer</translation>
    </message>
    <message>
        <source>likewise</source>
        <translation>ebenso</translation>
    </message>
    <message>
        <source>points across each slice of a shaped pulse</source>
        <translation>Punkte quer zu jeder Schicht eines geformten Pulses</translation>
    </message>
    <message>
        <source>the shift whose slices are centred on the voxel</source>
        <translation>die Verschiebung, deren Schichten auf das Voxel zentriert sind</translation>
    </message>
    <message>
        <source>your own spin systems</source>
        <translation>eigene Spinsysteme</translation>
    </message>
    <message>
        <source>-o and --output-te-ms go together.</source>
        <translation>-o und --output-te-ms gehören zusammen.</translation>
    </message>
    <message>
        <source>This model has no background.</source>
        <translation>Dieses Modell hat keinen Untergrund.</translation>
    </message>
    <message>
        <source>te_ms, ti_ms, tr_ms and averages of each spectrum, in place of the headers&apos;</source>
        <translation>te_ms, ti_ms, tr_ms und averages jedes Spektrums, statt derer der Header</translation>
    </message>
    <message>
        <source>spectra to leave out, counted from 1</source>
        <translation>auszulassende Spektren, ab 1 gezählt</translation>
    </message>
    <message>
        <source>the files are subjects, each a whole series: fit their mean</source>
        <translation>die Dateien sind Probanden mit je einer ganzen Serie: ihr Mittel fitten</translation>
    </message>
    <message>
        <source>a model saved from the workbench, or with --save-background</source>
        <translation>ein in der Arbeitsumgebung oder mit --save-background gespeichertes Modell</translation>
    </message>
    <message>
        <source>the paper&apos;s restriction level; 3 by default</source>
        <translation>die Restriktionsstufe der Publikation; standardmäßig 3</translation>
    </message>
    <message>
        <source>no metabolites</source>
        <translation>keine Metaboliten</translation>
    </message>
    <message>
        <source>mono, a, b, published or none</source>
        <translation>mono, a, b, published oder none</translation>
    </message>
    <message>
        <source>each (the default), along-te or none</source>
        <translation>each (Standard), along-te oder none</translation>
    </message>
    <message>
        <source>fit the efficiency of the inversion</source>
        <translation>die Inversionseffizienz fitten</translation>
    </message>
    <message>
        <source>the assumed tCr; 8.1 by default</source>
        <translation>das angenommene tCr; standardmäßig 8.1</translation>
    </message>
    <message>
        <source>put the levels, or the backgrounds, side by side</source>
        <translation>die Stufen oder die Untergründe gegenüberstellen</translation>
    </message>
    <message>
        <source>save the model with the fitted background held, for other data</source>
        <translation>das Modell mit festgehaltenem gefittetem Untergrund speichern, für andere Daten</translation>
    </message>
    <message>
        <source>write the background as a spectrum, for &apos;basis --add&apos;</source>
        <translation>den Untergrund als Spektrum schreiben, für &apos;basis --add&apos;</translation>
    </message>
    <message>
        <source>its echo time</source>
        <translation>seine Echozeit</translation>
    </message>
    <message>
        <source>Fit a series over TE and TI for concentrations, T1 and T2.</source>
        <translation>Konzentrationen, T1 und T2 aus einer Serie über TE und TI fitten.</translation>
    </message>
    <message>
        <source>spectrometer frequency, for a file that lacks it</source>
        <translation>Spektrometerfrequenz, falls sie in der Datei fehlt</translation>
    </message>
    <message>
        <source>spectral width, for a file that lacks it</source>
        <translation>spektrale Breite, falls sie in der Datei fehlt</translation>
    </message>
    <message>
        <source>such as 31P; 1H if the file does not say</source>
        <translation>etwa 31P; 1H, wenn die Datei nichts angibt</translation>
    </message>
    <message>
        <source>the shift at the centre of the spectrum</source>
        <translation>die Verschiebung in der Mitte des Spektrums</translation>
    </message>
    <message>
        <source>mirror data that have the other sign convention</source>
        <translation>Daten mit der anderen Vorzeichenkonvention spiegeln</translation>
    </message>
    <message>
        <source>average the transients as they are</source>
        <translation>die Transienten unverändert mitteln</translation>
    </message>
    <message>
        <source>remove this range by HSVD; may be repeated</source>
        <translation>diesen Bereich mit HSVD entfernen; wiederholbar</translation>
    </message>
    <message>
        <source>zero-order phase to apply</source>
        <translation>anzuwendende Phase nullter Ordnung</translation>
    </message>
    <message>
        <source>first-order phase, as time added to that of the first sample</source>
        <translation>Phase erster Ordnung, als Zeit zusätzlich zu der des ersten Abtastpunkts</translation>
    </message>
    <message>
        <source>move the spectrum by this much</source>
        <translation>das Spektrum um diesen Betrag verschieben</translation>
    </message>
    <message>
        <source>use only this FID, counted from 1</source>
        <translation>nur diesen FID verwenden, ab 1 gezählt</translation>
    </message>
    <message>
        <source>save the results as a table</source>
        <translation>die Ergebnisse als Tabelle speichern</translation>
    </message>
    <message>
        <source>fit every FID in the file</source>
        <translation>jeden FID der Datei fitten</translation>
    </message>
    <message>
        <source>include the correlation matrix in the JSON</source>
        <translation>die Korrelationsmatrix ins JSON aufnehmen</translation>
    </message>
    <message>
        <source>instead, refit the result N times under fresh noise, and report bias and scatter</source>
        <translation>stattdessen das Ergebnis N-mal mit neuem Rauschen fitten und Bias und Streuung angeben</translation>
    </message>
    <message>
        <source>the SNRs for that; by default around the data&apos;s</source>
        <translation>die SNRs dafür; standardmäßig um das der Daten</translation>
    </message>
    <message>
        <source>save the spectrum, fit, residual and components as CSV</source>
        <translation>Spektrum, Fit, Residuum und Komponenten als CSV speichern</translation>
    </message>
    <message>
        <source>save all settings, for &apos;run&apos; and &apos;batch&apos;</source>
        <translation>alle Einstellungen speichern, für &apos;run&apos; und &apos;batch&apos;</translation>
    </message>
    <message>
        <source>save data and settings, for the workbench</source>
        <translation>Daten und Einstellungen für die Arbeitsumgebung speichern</translation>
    </message>
    <message>
        <source>save a self-contained report</source>
        <translation>einen eigenständigen Bericht speichern</translation>
    </message>
    <message>
        <source>k-space of the body coil&apos;s water scan</source>
        <translation>k-Raum des Wasserscans der Körperspule</translation>
    </message>
    <message>
        <source>the scalp&apos;s voxels, for lipid removal</source>
        <translation>die Voxel der Kopfhaut, zur Lipidentfernung</translation>
    </message>
    <message>
        <source>the brain&apos;s voxels, for lipid removal</source>
        <translation>die Voxel des Gehirns, zur Lipidentfernung</translation>
    </message>
    <message>
        <source>fit only these voxels of a grid</source>
        <translation>nur diese Voxel eines Gitters fitten</translation>
    </message>
    <message>
        <source>for a grid: where the maps go</source>
        <translation>bei einem Gitter: wohin die Karten geschrieben werden</translation>
    </message>
    <message>
        <source>--{0} lists {1} times for {2} spectra.</source>
        <translation>--{0} nennt {1} Zeiten für {2} Spektren.</translation>
    </message>
    <message>
        <source>{0} is an input. Choose another name for the output.</source>
        <translation>{0} ist eine Eingabe. Wählen Sie für die Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
        <source>These data are a grid. Name a folder for the maps (-o), or one voxel (--spectrum).</source>
        <translation>Diese Daten sind ein Gitter. Nennen Sie einen Ordner für die Karten (-o) oder ein Voxel (--spectrum).</translation>
    </message>
    <message>
        <source>--curves needs the fit of one spectrum.</source>
        <translation>--curves braucht den Fit eines einzelnen Spektrums.</translation>
    </message>
    <message>
        <source>Spectrum {0}</source>
        <translation>Spektrum {0}</translation>
    </message>
    <message>
        <source>Cannot analyse {0}: {1}</source>
        <translation>{0} kann nicht analysiert werden: {1}</translation>
    </message>
    <message>
        <source>This command takes no input file.</source>
        <translation>Dieser Befehl nimmt keine Eingabedatei.</translation>
    </message>
    <message>
        <source>Give the echo time with --te-ms, or with --te1-ms and --te2-ms.</source>
        <translation>Geben Sie die Echozeit mit --te-ms oder mit --te1-ms und --te2-ms an.</translation>
    </message>
    <message>
        <source>spectrometer frequency</source>
        <translation>Spektrometerfrequenz</translation>
    </message>
    <message>
        <source>echo times; several give OUT_TE30 and so on</source>
        <translation>Echozeiten; mehrere ergeben OUT_TE30 usw.</translation>
    </message>
    <message>
        <source>the second echo, in place of --te-ms</source>
        <translation>das zweite Echo, statt --te-ms</translation>
    </message>
    <message>
        <source>time from the excitation or echo to the first sample</source>
        <translation>Zeit von der Anregung oder vom Echo bis zum ersten Abtastpunkt</translation>
    </message>
    <message>
        <source>number of points</source>
        <translation>Zahl der Punkte</translation>
    </message>
    <message>
        <source>spectral width</source>
        <translation>spektrale Breite</translation>
    </message>
    <message>
        <source>Lorentzian width</source>
        <translation>Lorentz-Breite</translation>
    </message>
    <message>
        <source>by default, twenty of the brain</source>
        <translation>standardmäßig zwanzig des Gehirns</translation>
    </message>
    <message>
        <source>an entry for each sub-pattern</source>
        <translation>ein Eintrag je Teilmuster</translation>
    </message>
    <message>
        <source>Simulate a basis set.</source>
        <translation>Einen Basissatz simulieren.</translation>
    </message>
    <message>
        <source>--{0} does not apply to this method.</source>
        <translation>--{0} gilt für diese Methode nicht.</translation>
    </message>
    <message>
        <source>joint (the default), stepwise or peaks</source>
        <translation>joint (Standard), stepwise oder peaks</translation>
    </message>
    <message>
        <source>joint: fit no eddy-current phase</source>
        <translation>joint: keine Wirbelstromphase fitten</translation>
    </message>
    <message>
        <source>joint: fit the chain length</source>
        <translation>joint: die Kettenlänge fitten</translation>
    </message>
    <message>
        <source>stepwise: fit 32 samples, as imaging would</source>
        <translation>stepwise: 32 Abtastpunkte fitten, wie in der Bildgebung</translation>
    </message>
    <message>
        <source>peaks: the number of random starts</source>
        <translation>peaks: die Zahl der Zufallsstarts</translation>
    </message>
    <message>
        <source>give the first echo of a series the phase of the second</source>
        <translation>dem ersten Echo einer Serie die Phase des zweiten geben</translation>
    </message>
    <message>
        <source>put the three methods side by side</source>
        <translation>die drei Methoden gegenüberstellen</translation>
    </message>
    <message>
        <source>instead of a file, map the method&apos;s error on simulated compositions</source>
        <translation>statt einer Datei den Fehler der Methode an simulierten Zusammensetzungen kartieren</translation>
    </message>
    <message>
        <source>Find the composition of triglycerides.</source>
        <translation>Die Zusammensetzung von Triglyceriden bestimmen.</translation>
    </message>
    <message>
        <source>save the table, for &apos;tg --t2&apos;</source>
        <translation>die Tabelle speichern, für &apos;tg --t2&apos;</translation>
    </message>
    <message>
        <source>the echo times, in place of the headers&apos;</source>
        <translation>die Echozeiten, statt derer der Header</translation>
    </message>
    <message>
        <source>the shifts, and the T2s to keep where the data say too little</source>
        <translation>die Verschiebungen und die T2-Werte, die bleiben, wo die Daten zu wenig aussagen</translation>
    </message>
    <message>
        <source>Measure the T2 of each fat line from several echo times.</source>
        <translation>T2 jeder Fettlinie aus mehreren Echozeiten messen.</translation>
    </message>
    <message>
        <source>The shift</source>
        <translation>Die Verschiebung</translation>
    </message>
    <message>
        <source>The scale</source>
        <translation>Der Faktor</translation>
    </message>
    <message>
        <source>A shift</source>
        <translation>Eine Verschiebung</translation>
    </message>
    <message>
        <source>edited by hand</source>
        <translation>von Hand bearbeitet</translation>
    </message>
    <message>
        <source>T2 needs spectra at three or more echo times.</source>
        <translation>T2 braucht Spektren bei mindestens drei Echozeiten.</translation>
    </message>
    <message>
        <source>The maps were made with another method or length. Fit all voxels.</source>
        <translation>Die Karten wurden mit anderer Methode oder Länge erstellt. Fitten Sie alle Voxel.</translation>
    </message>
    <message>
        <source>{0}, mean of {1} voxels</source>
        <translation>{0}, Mittel aus {1} Voxeln</translation>
    </message>
    <message>
        <source>background of a series fit, at TE {0:g} ms</source>
        <translation>Untergrund eines Serienfits, bei TE {0:g} ms</translation>
    </message>
    <message>
        <source>The entry</source>
        <translation>Der Eintrag</translation>
    </message>
    <message>
        <source>It has two columns named {0}. Remove one.</source>
        <translation>Die Datei hat zwei Spalten namens {0}. Entfernen Sie eine.</translation>
    </message>
    <message>
        <source>Line {0} has more cells than there are headings. Put numbers with a decimal comma in quotes.</source>
        <translation>Zeile {0} hat mehr Zellen als Überschriften. Setzen Sie Zahlen mit Dezimalkomma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>It has no rows under its headings.</source>
        <translation>Unter den Überschriften stehen keine Zeilen.</translation>
    </message>
    <message>
        <source>It needs a line with the headings {0}.</source>
        <translation>Es fehlt eine Zeile mit den Überschriften {0}.</translation>
    </message>
    <message>
        <source>{0}. Check the path.</source>
        <translation>{0}. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>The file is empty. Copy or export it again.</source>
        <translation>Die Datei ist leer. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>It is not a regular file</source>
        <translation>Das ist keine reguläre Datei</translation>
    </message>
    <message>
        <source>Cannot write {0}: {1}. Check that the folder exists, is writable and has room.</source>
        <translation>{0} kann nicht geschrieben werden: {1}. Prüfen Sie, ob der Ordner existiert, beschreibbar ist und Platz hat.</translation>
    </message>
    <message>
        <source>{0}. Check the file&apos;s permissions.</source>
        <translation>{0}. Prüfen Sie die Zugriffsrechte der Datei.</translation>
    </message>
    <message>
        <source>The file has {0} MiB, and the limit for its kind is {1} MiB. Check that it is the right file, or split it.</source>
        <translation>Die Datei hat {0} MiB; die Grenze für ihre Art ist {1} MiB. Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The compressed data are cut short. Copy or export the file again.</source>
        <translation>Die komprimierten Daten sind unvollständig. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The compressed data are damaged. Copy or export the file again.</source>
        <translation>Die komprimierten Daten sind beschädigt. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Cannot read {0}: {1}</source>
        <translation>{0} kann nicht gelesen werden: {1}</translation>
    </message>
    <message>
        <source>A matrix decomposition failed. Check the data and settings for extreme values.</source>
        <translation>Eine Matrixzerlegung ist fehlgeschlagen. Prüfen Sie Daten und Einstellungen auf extreme Werte.</translation>
    </message>
    <message>
        <source>There is no built-in file named {0}.</source>
        <translation>Es gibt keine eingebaute Datei namens {0}.</translation>
    </message>
    <message>
        <source>{0} should be a number, but is &apos;{1}&apos;.</source>
        <translation>{0} sollte eine Zahl sein, ist aber &apos;{1}&apos;.</translation>
    </message>
    <message>
        <source>{0}: it has {1} coils where {2} are needed. Choose the scan that belongs to the data.</source>
        <translation>{0}: {1} Spulen vorhanden, {2} benötigt. Wählen Sie den Scan, der zu den Daten gehört.</translation>
    </message>
    <message>
        <source>{0}: it needs at least 4 points and the frequency of the data.</source>
        <translation>{0}: Nötig sind mindestens 4 Punkte und die Frequenz der Daten.</translation>
    </message>
    <message>
        <source>Lipid removal needs both a skull mask and a brain mask.</source>
        <translation>Die Lipidentfernung braucht eine Schädelmaske und eine Hirnmaske.</translation>
    </message>
    <message>
        <source>A mask has another grid than the data.</source>
        <translation>Eine Maske hat ein anderes Gitter als die Daten.</translation>
    </message>
    <message>
        <source>The mask is empty on the spectra&apos;s grid. Mark at least one voxel.</source>
        <translation>Die Maske ist auf dem Gitter der Spektren leer. Markieren Sie mindestens ein Voxel.</translation>
    </message>
    <message>
        <source>The skull mask lies largely within the brain mask. Check that they are the right files.</source>
        <translation>Die Schädelmaske liegt großteils in der Hirnmaske. Prüfen Sie, ob es die richtigen Dateien sind.</translation>
    </message>
    <message>
        <source>The rank must be from 1 to 128; coils, iterations and acceleration at least 1; and the weights not negative.</source>
        <translation>Der Rang muss 1 bis 128 sein, Spulen, Iterationen und Beschleunigung mindestens 1 und die Gewichte nicht negativ.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Die Daten</translation>
    </message>
    <message>
        <source>The water scan</source>
        <translation>Der Wasserscan</translation>
    </message>
    <message>
        <source>A body-coil scan needs the head-coil water scan too.</source>
        <translation>Ein Körperspulen-Scan braucht auch den Wasserscan der Kopfspule.</translation>
    </message>
    <message>
        <source>The body-coil scan</source>
        <translation>Der Körperspulen-Scan</translation>
    </message>
    <message>
        <source>The two water scans have different bandwidths.</source>
        <translation>Die beiden Wasserscans haben verschiedene Bandbreiten.</translation>
    </message>
    <message>
        <source>The truth has another grid than the data.</source>
        <translation>Die wahren Spektren haben ein anderes Gitter als die Daten.</translation>
    </message>
    <message>
        <source>This needs about {0:.1f} GB of memory, and the machine has {1:.1f}. Use fewer virtual coils, or fewer points.</source>
        <translation>Dies braucht etwa {0:.1f} GB Speicher; der Rechner hat {1:.1f}. Verwenden Sie weniger virtuelle Spulen oder weniger Punkte.</translation>
    </message>
    <message>
        <source>{0}: this is not marked as k-space in x and y. Data in image space can be fitted as they are.</source>
        <translation>{0}: in x und y nicht als k-Raum gekennzeichnet. Daten im Ortsraum lassen sich direkt fitten.</translation>
    </message>
    <message>
        <source>{0}: there is a dimension {1} besides the coils. Average it first.</source>
        <translation>{0}: Neben den Spulen gibt es eine Dimension {1}. Mitteln Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Slice {0} of k-space is all zeros.</source>
        <translation>Schicht {0} des k-Raums enthält nur Nullen.</translation>
    </message>
    <message>
        <source>A phantom needs a side from 16 to 256, at least 128 points, a coil, a positive SNR and an acceleration of 1 or more.</source>
        <translation>Ein Phantom braucht eine Seitenlänge von 16 bis 256, mindestens 128 Punkte, eine Spule, ein positives SNR und eine Beschleunigung ab 1.</translation>
    </message>
    <message>
        <source>Slice {0}</source>
        <translation>Schicht {0}</translation>
    </message>
    <message>
        <source>As acquired</source>
        <translation>Wie gemessen</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Abtastung</translation>
    </message>
    <message>
        <source>B0 (Hz)</source>
        <translation>B0 (Hz)</translation>
    </message>
    <message>
        <source>Sensitivity {0}</source>
        <translation>Sensitivität {0}</translation>
    </message>
    <message>
        <source>Water removed</source>
        <translation>Wasser entfernt</translation>
    </message>
    <message>
        <source>A mask is empty in slice {0}, so no lipid was removed there.</source>
        <translation>In Schicht {0} ist eine Maske leer; dort wurde kein Lipid entfernt.</translation>
    </message>
    <message>
        <source>Lipid removed</source>
        <translation>Lipid entfernt</translation>
    </message>
    <message>
        <source>U {0}</source>
        <translation>U {0}</translation>
    </message>
    <message>
        <source>Data residual</source>
        <translation>Datenresiduum</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteration</translation>
    </message>
    <message>
        <source>Residual / noise</source>
        <translation>Residuum / Rauschen</translation>
    </message>
    <message>
        <source>The reconstruction gave no finite image. Check that the water scans hold a signal.</source>
        <translation>Die Rekonstruktion ergab kein endliches Bild. Prüfen Sie, ob die Wasserscans Signal enthalten.</translation>
    </message>
    <message>
        <source>With no water scan, B0 is not corrected and the sensitivities come from the data.</source>
        <translation>Ohne Wasserscan wird B0 nicht korrigiert, und die Sensitivitäten stammen aus den Daten.</translation>
    </message>
    <message>
        <source>With no body-coil scan, the image keeps the shading of the coils; ratios are not affected.</source>
        <translation>Ohne Körperspulen-Scan behält das Bild das Helligkeitsprofil der Spulen; Verhältnisse sind nicht betroffen.</translation>
    </message>
    <message>
        <source>The data are simulated.</source>
        <translation>Die Daten sind simuliert.</translation>
    </message>
    <message>
        <source>Proposing masks needs the water scan.</source>
        <translation>Zum Vorschlagen von Masken ist der Wasserscan nötig.</translation>
    </message>
    <message>
        <source>The header lacks {0}. Export it again.</source>
        <translation>Im Header fehlt {0}. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Its dimension {0} has {1} entries. Keep only kx, ky, kz and coils in 0 to 3, and time in 5 or 10.</source>
        <translation>Dimension {0} hat {1} Einträge. Belassen Sie nur kx, ky, kz und Spulen in 0 bis 3 und die Zeit in 5 oder 10.</translation>
    </message>
    <message>
        <source>Its dimensions 5 and 10 have {0} and {1} entries. Put time in one of them and nothing in the other.</source>
        <translation>Die Dimensionen 5 und 10 haben {0} und {1} Einträge. Legen Sie die Zeit in eine davon und nichts in die andere.</translation>
    </message>
    <message>
        <source>Its partner {0} is missing. Put both files in one folder.</source>
        <translation>Die Partnerdatei {0} fehlt. Legen Sie beide Dateien in einen Ordner.</translation>
    </message>
    <message>
        <source>The .hdr file describes {0:.0f} bytes, but the .cfl file has {1}. Check that they belong together.</source>
        <translation>Die .hdr-Datei beschreibt {0:.0f} Bytes, die .cfl-Datei hat aber {1}. Prüfen Sie, ob sie zusammengehören.</translation>
    </message>
    <message>
        <source>It is cut short: the header promises {0:.0f} bytes, but there are {1}. Copy or export it again.</source>
        <translation>Die Datei ist unvollständig: Der Header nennt {0:.0f} Bytes, vorhanden sind {1}. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Its {0} file is missing. Copy the whole scan folder.</source>
        <translation>Die Datei {0} fehlt. Kopieren Sie den ganzen Scan-Ordner.</translation>
    </message>
    <message>
        <source>Its parameter {0} is damaged. Copy the scan folder again.</source>
        <translation>Der Parameter {0} ist beschädigt. Kopieren Sie den Scan-Ordner erneut.</translation>
    </message>
    <message>
        <source>It has no data in rawdata.job0, ser or fid. Check that the scan was completed.</source>
        <translation>In rawdata.job0, ser oder fid sind keine Daten. Prüfen Sie, ob der Scan abgeschlossen wurde.</translation>
    </message>
    <message>
        <source>Its {0} bytes of data are no whole number of FIDs of {1} points. Copy the scan folder again.</source>
        <translation>Die {0} Datenbytes ergeben keine ganze Zahl von FIDs mit {1} Punkten. Kopieren Sie den Scan-Ordner erneut.</translation>
    </message>
    <message>
        <source>Its filter delay of {0} points leaves nothing of {1}. Check that the files belong together.</source>
        <translation>Die Filterverzögerung von {0} Punkten lässt von {1} nichts übrig. Prüfen Sie, ob die Dateien zusammengehören.</translation>
    </message>
    <message>
        <source>Its {0} FIDs cannot come from {1} coils. Copy the scan folder again.</source>
        <translation>Die {0} FIDs können nicht von {1} Spulen stammen. Kopieren Sie den Scan-Ordner erneut.</translation>
    </message>
    <message>
        <source>Its files differ in the number or position of their voxels. Open them one at a time.</source>
        <translation>Die Dateien unterscheiden sich in Zahl oder Lage ihrer Voxel. Öffnen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>It holds more than one series of spectra. Give each series a folder of its own.</source>
        <translation>Der Ordner enthält mehrere Serien von Spektren. Geben Sie jeder Serie einen eigenen Ordner.</translation>
    </message>
    <message>
        <source>It is DICOM, but holds no FIDs. Export the spectroscopy data, with private tags.</source>
        <translation>Das ist DICOM, enthält aber keine FIDs. Exportieren Sie die Spektroskopiedaten mit privaten Tags.</translation>
    </message>
    <message>
        <source>The file does not mark its water frames. Check for them before averaging.</source>
        <translation>Die Datei kennzeichnet ihre Wasser-Frames nicht. Prüfen Sie vor dem Mitteln, ob welche enthalten sind.</translation>
    </message>
    <message>
        <source>It holds spectra, not FIDs. Export the time domain.</source>
        <translation>Die Datei enthält Spektren, keine FIDs. Exportieren Sie die Zeitdomäne.</translation>
    </message>
    <message>
        <source>Its header describes {0:.0f} bytes of complex samples, but there are {1}. Export it again.</source>
        <translation>Der Header beschreibt {0:.0f} Bytes komplexer Werte, vorhanden sind {1}. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>It is deflated DICOM. Export it without compression.</source>
        <translation>Das ist Deflate-komprimiertes DICOM. Exportieren Sie es ohne Kompression.</translation>
    </message>
    <message>
        <source>It is compressed, and not NIfTI. Unpack it first.</source>
        <translation>Die Datei ist komprimiert und kein NIfTI. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>It is in no format that Residua knows. The manual&apos;s page on files lists them.</source>
        <translation>Residua kennt dieses Format nicht. Die Handbuchseite über Dateien listet die Formate.</translation>
    </message>
    <message>
        <source>The file says {0} MHz; {1} MHz is used, as given.</source>
        <translation>Die Datei nennt {0} MHz; verwendet werden wie angegeben {1} MHz.</translation>
    </message>
    <message>
        <source>The file says {0:.6g} Hz; {1} Hz is used, as given.</source>
        <translation>Die Datei nennt {0:.6g} Hz; verwendet werden wie angegeben {1} Hz.</translation>
    </message>
    <message>
        <source>{0} does not give its bandwidth.</source>
        <translation>{0} nennt keine Bandbreite.</translation>
    </message>
    <message>
        <source>{0} does not give its spectrometer frequency.</source>
        <translation>{0} nennt keine Spektrometerfrequenz.</translation>
    </message>
    <message>
        <source>{0} gives neither its spectrometer frequency nor its bandwidth.</source>
        <translation>{0} nennt weder Spektrometerfrequenz noch Bandbreite.</translation>
    </message>
    <message>
        <source>Cannot write {0}: its extension names no format. Use .nii.gz, .nii, .txt, .RAW, .H2O or .csv.</source>
        <translation>{0} kann nicht geschrieben werden: Die Endung bezeichnet kein Format. Verwenden Sie .nii.gz, .nii, .txt, .RAW, .H2O oder .csv.</translation>
    </message>
    <message>
        <source>Cannot write {0}: this format holds one spectrum, and there are {1}. Choose one, process them, or write NIfTI-MRS.</source>
        <translation>{0} kann nicht geschrieben werden: Dieses Format fasst ein Spektrum, es sind aber {1}. Wählen Sie eines, verarbeiten Sie sie, oder schreiben Sie NIfTI-MRS.</translation>
    </message>
    <message>
        <source>It is a GE P-file of revision {0:.6g}, which Residua does not know. Convert it to NIfTI-MRS.</source>
        <translation>Das ist ein GE-P-File der Revision {0:.6g}, die Residua nicht kennt. Konvertieren Sie es in NIfTI-MRS.</translation>
    </message>
    <message>
        <source>Its header does not describe spectroscopy frames. Check that it is the right P-file.</source>
        <translation>Der Header beschreibt keine Spektroskopie-Frames. Prüfen Sie, ob es das richtige P-File ist.</translation>
    </message>
    <message>
        <source>Line {0} should hold {1} numbers, but reads &apos;{2}&apos;. Export the file again.</source>
        <translation>Zeile {0} sollte {1} Zahlen enthalten, lautet aber &apos;{2}&apos;. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The header promises {0} points, but the file holds {1}. Copy or export it again.</source>
        <translation>Der Header nennt {0} Punkte, die Datei enthält aber {1}. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>It ends in the middle of an FID. Copy or export it again.</source>
        <translation>Die Datei endet mitten in einem FID. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>It is an LCModel basis set, not a spectrum.</source>
        <translation>Das ist ein LCModel-Basissatz, kein Spektrum.</translation>
    </message>
    <message>
        <source>It holds more than one FID. Save each in its own file.</source>
        <translation>Die Datei enthält mehr als einen FID. Speichern Sie jeden in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>The file holds {0} points, an unusual number, and does not state its length. Check that it is complete.</source>
        <translation>Die Datei enthält {0} Punkte, eine ungewöhnliche Zahl, und nennt ihre Länge nicht. Prüfen Sie, ob sie vollständig ist.</translation>
    </message>
    <message>
        <source>MATLAB files need the library {0}. Install matio.</source>
        <translation>MATLAB-Dateien brauchen die Bibliothek {0}. Installieren Sie matio.</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Save it from MATLAB again.</source>
        <translation>Die Datei ist beschädigt oder unvollständig. Speichern Sie sie erneut aus MATLAB.</translation>
    </message>
    <message>
        <source>It holds no complex array. Save the k-space data as a variable of its own.</source>
        <translation>Die Datei enthält kein komplexes Array. Speichern Sie die k-Raum-Daten als eigene Variable.</translation>
    </message>
    <message>
        <source>It holds several complex arrays: {0}. Save the k-space data alone.</source>
        <translation>Die Datei enthält mehrere komplexe Arrays: {0}. Speichern Sie nur die k-Raum-Daten.</translation>
    </message>
    <message>
        <source>Its array {0} is not single or double data laid out as (kx, ky, time, coil) or (kx, ky, slice, time, coil). Save it in that form.</source>
        <translation>Das Array {0} enthält keine single- oder double-Daten der Form (kx, ky, Zeit, Spule) oder (kx, ky, Schicht, Zeit, Spule). Speichern Sie es in dieser Form.</translation>
    </message>
    <message>
        <source>The namelist ${0} has no $END. Copy or export the file again.</source>
        <translation>Die Namelist ${0} hat kein $END. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Line {0} should hold numbers, but has &apos;{1}&apos;. Export the file again.</source>
        <translation>Zeile {0} sollte Zahlen enthalten, enthält aber &apos;{1}&apos;. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Its NIfTI header is damaged. Export it again.</source>
        <translation>Der NIfTI-Header ist beschädigt. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>It is not a NIfTI file.</source>
        <translation>Das ist keine NIfTI-Datei.</translation>
    </message>
    <message>
        <source>Its header gives {0:.0f} samples; the limit is {1}. Export it again, or in parts.</source>
        <translation>Der Header nennt {0:.0f} Werte; die Grenze ist {1}. Exportieren Sie die Datei erneut oder in Teilen.</translation>
    </message>
    <message>
        <source>It is not one volume of real values. Choose an image or a mask.</source>
        <translation>Das ist kein einzelnes Volumen reeller Werte. Wählen Sie ein Bild oder eine Maske.</translation>
    </message>
    <message>
        <source>Its list of {0} does not have one entry for each of the {1} spectra. Correct the header.</source>
        <translation>Die Liste {0} hat nicht für jedes der {1} Spektren einen Eintrag. Korrigieren Sie den Header.</translation>
    </message>
    <message>
        <source>It is a NIfTI image of real values, not NIfTI-MRS with complex FIDs.</source>
        <translation>Das ist ein NIfTI-Bild mit reellen Werten, kein NIfTI-MRS mit komplexen FIDs.</translation>
    </message>
    <message>
        <source>NIfTI-MRS holds at most three dimensions beyond time.</source>
        <translation>NIfTI-MRS fasst höchstens drei Dimensionen nach der Zeit.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>The left-right sense of Philips MRSI grids has not been confirmed on real data. Check it against the anatomy.</source>
        <translation>Die Links-rechts-Richtung von Philips-MRSI-Gittern ist an echten Daten nicht bestätigt. Prüfen Sie sie anhand der Anatomie.</translation>
    </message>
    <message>
        <source>The SPAR file describes {0} bytes, but the SDAT file has {1}. Check that they belong together.</source>
        <translation>Die SPAR-Datei beschreibt {0} Bytes, die SDAT-Datei hat aber {1}. Prüfen Sie, ob sie zusammengehören.</translation>
    </message>
    <message>
        <source>Its Siemens CSA header is missing or of an unknown kind. Export it with its private tags.</source>
        <translation>Der Siemens-CSA-Header fehlt oder ist von unbekannter Art. Exportieren Sie die Datei mit privaten Tags.</translation>
    </message>
    <message>
        <source>It holds more data than its header describes. Copy or export it again.</source>
        <translation>Die Datei enthält mehr Daten, als ihr Header beschreibt. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Its header has no end. Copy or export it again.</source>
        <translation>Der Header hat kein Ende. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Its scans do not lie on the Cartesian CSI grid of its protocol. Reconstruct it on the scanner and export DICOM.</source>
        <translation>Die Scans liegen nicht auf dem kartesischen CSI-Gitter des Protokolls. Rekonstruieren Sie am Scanner und exportieren Sie DICOM.</translation>
    </message>
    <message>
        <source>Its sub-spectra have from {0} to {1} transients, and Residua cannot tell what they are. Export it as DICOM.</source>
        <translation>Die Teilspektren haben {0} bis {1} Transienten, und Residua kann sie nicht zuordnen. Exportieren Sie als DICOM.</translation>
    </message>
    <message>
        <source>The last set of sub-spectra is incomplete, and is left out.</source>
        <translation>Der letzte Satz von Teilspektren ist unvollständig und wird ausgelassen.</translation>
    </message>
    <message>
        <source>It has only {0} scans for {1} places in k-space. Check that the scan was completed.</source>
        <translation>Es gibt nur {0} Scans für {1} Orte im k-Raum. Prüfen Sie, ob die Messung abgeschlossen wurde.</translation>
    </message>
    <message>
        <source>It holds no spectroscopy scans. Check that it is the right measurement.</source>
        <translation>Die Datei enthält keine Spektroskopie-Scans. Prüfen Sie, ob es die richtige Messung ist.</translation>
    </message>
    <message>
        <source>Its scans differ in length or in their number of coils. Export it as DICOM.</source>
        <translation>Die Scans unterscheiden sich in Länge oder Spulenzahl. Exportieren Sie als DICOM.</translation>
    </message>
    <message>
        <source>The orientation of CSI grids from twix files has not been confirmed on real data. Check it against the anatomy.</source>
        <translation>Die Orientierung von CSI-Gittern aus twix-Dateien ist an echten Daten nicht bestätigt. Prüfen Sie sie anhand der Anatomie.</translation>
    </message>
    <message>
        <source>Line {0} should hold {1} numbers, but reads &apos;{2}&apos;. Give the real and the imaginary part in two columns, or name those columns &apos;real&apos; and &apos;imaginary&apos;.</source>
        <translation>Zeile {0} sollte {1} Zahlen enthalten, lautet aber &apos;{2}&apos;. Geben Sie Real- und Imaginärteil in zwei Spalten an, oder nennen Sie diese Spalten &apos;real&apos; und &apos;imaginary&apos;.</translation>
    </message>
    <message>
        <source>Its protocol is missing. Copy or export it again.</source>
        <translation>Das Protokoll fehlt. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Reading stopped at byte {0}. Check the disk, and copy it again.</source>
        <translation>Das Lesen brach bei Byte {0} ab. Prüfen Sie den Datenträger, und kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The scan at byte {0} is damaged. Copy or export it again.</source>
        <translation>Der Scan bei Byte {0} ist beschädigt. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The header of its fid file is damaged. Copy it again.</source>
        <translation>Der Header der fid-Datei ist beschädigt. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The methyl line at 0.9 ppm was not found, so there are no ratios to it. Try the joint method.</source>
        <translation>Die Methyllinie bei 0.9 ppm wurde nicht gefunden; daher gibt es keine Verhältnisse zu ihr. Versuchen Sie den gemeinsamen Fit.</translation>
    </message>
    <message>
        <source>Spectrum {0} of the series has no echo time. Enter it.</source>
        <translation>Spektrum {0} der Serie hat keine Echozeit. Geben Sie sie ein.</translation>
    </message>
    <message>
        <source>measured on {0} echoes</source>
        <translation>an {0} Echos gemessen</translation>
    </message>
    <message>
        <source>Amplitude (a.u.)</source>
        <translation>Amplitude (w. E.)</translation>
    </message>
    <message>
        <source>These T2s are too uncertain, so the table keeps its own: {0}.</source>
        <translation>Diese T2-Werte sind zu unsicher, daher behält die Tabelle ihre eigenen: {0}.</translation>
    </message>
    <message>
        <source>{0} from {1}</source>
        <translation>{0} aus {1}</translation>
    </message>
    <message>
        <source>Error in {0}</source>
        <translation>Fehler von {0}</translation>
    </message>
    <message>
        <source>Simulated, noise-free Voigt lines with the table&apos;s T2s. Errors are the estimate minus the truth.</source>
        <translation>Simulierte, rauschfreie Voigt-Linien mit den T2-Werten der Tabelle. Fehler sind Schätzwert minus wahrer Wert.</translation>
    </message>
    <message>
        <source>EMCL lies {0:+.2f} ppm from IMCL, but the fibre angle implies {1:+.2f} ppm.</source>
        <translation>EMCL liegt {0:+.2f} ppm von IMCL, der Faserwinkel lässt aber {1:+.2f} ppm erwarten.</translation>
    </message>
    <message>
        <source>The CH2 region holds a further line, so EMCL is not Lorentzian, and its split from IMCL is less certain than the SDs say.</source>
        <translation>Der CH2-Bereich enthält eine weitere Linie; EMCL ist also nicht lorentzförmig und seine Trennung von IMCL unsicherer, als die SDs angeben.</translation>
    </message>
    <message>
        <source>Ratios to water use the water in this spectrum, and mean nothing if it was suppressed.</source>
        <translation>Verhältnisse zu Wasser nutzen das Wasser in diesem Spektrum und sind bedeutungslos, wenn es unterdrückt wurde.</translation>
    </message>
    <message>
        <source>Ratios are of signals, with no correction for relaxation or the number of protons.</source>
        <translation>Es sind Signalverhältnisse, ohne Korrektur für Relaxation oder Protonenzahl.</translation>
    </message>
    <message>
        <source>The margin must not be negative.</source>
        <translation>Der Rand darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>No line stands above the noise in the windows. Move or widen them.</source>
        <translation>In den Fenstern ragt keine Linie aus dem Rauschen. Verschieben oder verbreitern Sie sie.</translation>
    </message>
    <message>
        <source>{0} points, {1} basis functions, rank {2}. Every line is taken as Lorentzian.</source>
        <translation>{0} Punkte, {1} Basisfunktionen, Rang {2}. Jede Linie gilt als lorentzförmig.</translation>
    </message>
    <message>
        <source>The window from {0:.2f} to {1:.2f} ppm lies outside the spectrum.</source>
        <translation>Das Fenster von {0:.2f} bis {1:.2f} ppm liegt außerhalb des Spektrums.</translation>
    </message>
    <message>
        <source>These windows need {0} basis functions; the limit is {1}. Use fewer points or narrower windows.</source>
        <translation>Diese Fenster brauchen {0} Basisfunktionen; die Grenze ist {1}. Verwenden Sie weniger Punkte oder schmalere Fenster.</translation>
    </message>
    <message>
        <source>Filter diagonalisation takes from 8 to {0} points here, not {1}.</source>
        <translation>Die Filterdiagonalisierung nimmt hier 8 bis {0} Punkte, nicht {1}.</translation>
    </message>
    <message>
        <source>The T2 at {0} ppm is {1}. It must be positive, and in ms.</source>
        <translation>T2 bei {0} ppm ist {1}. Der Wert muss positiv und in ms sein.</translation>
    </message>
    <message>
        <source>The {0} line belongs near {1} ppm, not at {2}.</source>
        <translation>Die Linie {0} gehört in die Nähe von {1} ppm, nicht auf {2}.</translation>
    </message>
    <message>
        <source>The shift in line {0}</source>
        <translation>Die Verschiebung in Zeile {0}</translation>
    </message>
    <message>
        <source>T2 in line {0}</source>
        <translation>T2 in Zeile {0}</translation>
    </message>
    <message>
        <source>It lacks a row for the line near {0} ppm. Add one.</source>
        <translation>Es fehlt eine Zeile für die Linie nahe {0} ppm. Fügen Sie eine hinzu.</translation>
    </message>
    <message>
        <source>It has {0} rows; there are nine fat lines, and water.</source>
        <translation>Die Tabelle hat {0} Zeilen; es gibt neun Fettlinien und Wasser.</translation>
    </message>
    <message>
        <source>The chain length is taken as 16.8 + 0.25 ndb.</source>
        <translation>Als Kettenlänge wird 16.8 + 0.25 ndb angenommen.</translation>
    </message>
    <message>
        <source>Some values are held by hand, not fitted.</source>
        <translation>Einige Werte sind von Hand festgehalten, nicht gefittet.</translation>
    </message>
    <message>
        <source>This is not a 1H spectrum that reaches 0.9 ppm.</source>
        <translation>Das ist kein 1H-Spektrum, das bis 0.9 ppm reicht.</translation>
    </message>
    <message>
        <source>There is no clear fat signal at 1.3 ppm. Check the sign convention and the reference.</source>
        <translation>Bei 1.3 ppm gibt es kein deutliches Fettsignal. Prüfen Sie Vorzeichenkonvention und Referenz.</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Zusammensetzung</translation>
    </message>
    <message>
        <source>Share of the fatty acids (%)</source>
        <translation>Anteil der Fettsäuren (%)</translation>
    </message>
    <message>
        <source>This composition is not physical: an index lies outside 0 to 100 %, or the chain length outside 12 to 24.</source>
        <translation>Diese Zusammensetzung ist unphysikalisch: Ein Index liegt außerhalb von 0 bis 100 % oder die Kettenlänge außerhalb von 12 bis 24.</translation>
    </message>
    <message>
        <source>joint fit</source>
        <translation>gemeinsamer Fit</translation>
    </message>
    <message>
        <source>stepwise fit of 32 samples</source>
        <translation>schrittweiser Fit von 32 Abtastpunkten</translation>
    </message>
    <message>
        <source>stepwise fit</source>
        <translation>schrittweiser Fit</translation>
    </message>
    <message>
        <source>peak fit</source>
        <translation>Peak-Fit</translation>
    </message>
    <message>
        <source>Method: {0}. Shifts and T2s: {1}, at TE {2:.4g} ms.</source>
        <translation>Methode: {0}. Verschiebungen und T2: {1}, bei TE {2:.4g} ms.</translation>
    </message>
    <message>
        <source>Method: {0}, with no T2 correction. Shifts: {1}.</source>
        <translation>Methode: {0}, ohne T2-Korrektur. Verschiebungen: {1}.</translation>
    </message>
    <message>
        <source>The preset&apos;s T2s were measured at {0:.0f} MHz, and these data are at {1:.0f} MHz.</source>
        <translation>Die T2-Werte der Vorgabe wurden bei {0:.0f} MHz gemessen, diese Daten bei {1:.0f} MHz.</translation>
    </message>
    <message>
        <source>modelled by {0} Voigt lines, which leave {1:.1f} % of the spectrum, noise included</source>
        <translation>modelliert durch {0} Voigt-Linien, die {1:.1f} % des Spektrums übrig lassen, Rauschen eingeschlossen</translation>
    </message>
    <message>
        <source>No Voigt line has any signal. Phase the spectrum first.</source>
        <translation>Keine Voigt-Linie hat Signal. Phasieren Sie zuerst das Spektrum.</translation>
    </message>
    <message>
        <source>Spectrum {0} of the series has no inversion time. Enter it.</source>
        <translation>Spektrum {0} der Serie hat keine Inversionszeit. Geben Sie sie ein.</translation>
    </message>
    <message>
        <source>The series needs at least two different inversion times.</source>
        <translation>Die Serie braucht mindestens zwei verschiedene Inversionszeiten.</translation>
    </message>
    <message>
        <source>The best inversion time lies outside the series, so it is an extrapolation.</source>
        <translation>Die beste Inversionszeit liegt außerhalb der Serie und ist daher extrapoliert.</translation>
    </message>
    <message>
        <source>Without assistance the SDs cover noise only, not the macromolecules under the peaks.</source>
        <translation>Ohne Unterstützung erfassen die SDs nur das Rauschen, nicht die Makromoleküle unter den Peaks.</translation>
    </message>
    <message>
        <source>A bump or a notch is left at {0}.</source>
        <translation>Bei {0} bleibt ein Buckel oder eine Kerbe.</translation>
    </message>
    <message>
        <source>{0} of {1} amplitudes ended on a bound, so these constraints do not suit the data.</source>
        <translation>{0} von {1} Amplituden endeten an einer Grenze; diese Randbedingungen passen also nicht zu den Daten.</translation>
    </message>
    <message>
        <source>No residual peaks removed</source>
        <translation>Keine Restpeaks entfernt</translation>
    </message>
    <message>
        <source>Residual peaks removed by {0}: {1}</source>
        <translation>Restpeaks entfernt mit {0}: {1}</translation>
    </message>
    <message>
        <source>assisted AMARES</source>
        <translation>AMARES (unterstützt)</translation>
    </message>
    <message>
        <source>There is no preset named {0}. Choose one of: {1}.</source>
        <translation>Es gibt keine Vorgabe namens {0}. Wählen Sie aus: {1}.</translation>
    </message>
    <message>
        <source>The template&apos;s scale cannot be matched: there is no signal at 0.9 ppm.</source>
        <translation>Die Skalierung der Vorlage lässt sich nicht anpassen: Bei 0.9 ppm gibt es kein Signal.</translation>
    </message>
    <message>
        <source>The template was made at {0:.0f} MHz, and the data are at {1:.0f} MHz. Its widths were scaled, but other peaks remain at another field.</source>
        <translation>Die Vorlage entstand bei {0:.0f} MHz, die Daten bei {1:.0f} MHz. Ihre Breiten wurden skaliert, doch bei anderem Feld bleiben andere Peaks übrig.</translation>
    </message>
    <message>
        <source>The basis is calibrated on the singlet of {0}: {1:.4g} per proton, {2:.2f} Hz wide.</source>
        <translation>Die Basis ist am Singulett von {0} kalibriert: {1:.4g} je Proton, {2:.2f} Hz breit.</translation>
    </message>
    <message>
        <source>The SDs of the priors must not be negative.</source>
        <translation>Die A-priori-SDs dürfen nicht negativ sein.</translation>
    </message>
    <message>
        <source>Basis: {0}.</source>
        <translation>Basis: {0}.</translation>
    </message>
    <message>
        <source>Every entry of the basis is switched off.</source>
        <translation>Alle Einträge der Basis sind ausgeschaltet.</translation>
    </message>
    <message>
        <source>The basis has no entry named {0}, so it cannot be left out.</source>
        <translation>Die Basis hat keinen Eintrag namens {0}; er kann daher nicht ausgelassen werden.</translation>
    </message>
    <message>
        <source>The search must reach from 0 to 1 ppm, and the baseline&apos;s flexibility must not be negative.</source>
        <translation>Die Suchweite muss 0 bis 1 ppm betragen, und die Flexibilität der Basislinie darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>There are no concentrations, because the basis has no singlet (Cr, PCr, NAA, Gly, Ace or sIns) to calibrate it by.</source>
        <translation>Es gibt keine Konzentrationen, da die Basis kein Singulett (Cr, PCr, NAA, Gly, Ace oder sIns) zum Kalibrieren hat.</translation>
    </message>
    <message>
        <source>Creatine is not clearly present, so there are no ratios to it.</source>
        <translation>Kreatin ist nicht eindeutig vorhanden; daher gibt es keine Verhältnisse dazu.</translation>
    </message>
    <message>
        <source>The lines are {0:.0f} Hz wide, too wide to tell the metabolites apart.</source>
        <translation>Die Linien sind {0:.0f} Hz breit, zu breit, um die Metaboliten zu unterscheiden.</translation>
    </message>
    <message>
        <source>The relaxation times of {0} must be positive.</source>
        <translation>Die Relaxationszeiten von {0} müssen positiv sein.</translation>
    </message>
    <message>
        <source>The water reference holds no signal.</source>
        <translation>Die Wasserreferenz enthält kein Signal.</translation>
    </message>
    <message>
        <source>T1 in line {0}</source>
        <translation>T1 in Zeile {0}</translation>
    </message>
    <message>
        <source>Line {0}: the times must be in ms, and at least 4.</source>
        <translation>Zeile {0}: Die Zeiten müssen in ms und mindestens 4 sein.</translation>
    </message>
    <message>
        <source>The tissue fractions must sum to 1, and leave some tissue beside the CSF.</source>
        <translation>Die Gewebeanteile müssen zusammen 1 ergeben und neben dem Liquor noch Gewebe enthalten.</translation>
    </message>
    <message>
        <source>The water content must be positive.</source>
        <translation>Der Wassergehalt muss positiv sein.</translation>
    </message>
    <message>
        <source>Water: {0:.0f} mM, of which {1:.1f} % is left after relaxation.</source>
        <translation>Wasser: {0:.0f} mM, wovon nach Relaxation {1:.1f} % bleiben.</translation>
    </message>
    <message>
        <source>Grey matter, white matter and CSF fill {0:.2f}, {1:.2f} and {2:.2f} of the voxel, with water contents of {3}, {4} and {5}.</source>
        <translation>Graue Substanz, weiße Substanz und Liquor füllen {0:.2f}, {1:.2f} und {2:.2f} des Voxels, mit Wassergehalten von {3}, {4} und {5}.</translation>
    </message>
    <message>
        <source>No tissue fractions were given: half grey and half white matter, with no CSF, is assumed.</source>
        <translation>Keine Gewebeanteile angegeben: Angenommen wird je zur Hälfte graue und weiße Substanz, ohne Liquor.</translation>
    </message>
    <message>
        <source>No correction for relaxation.</source>
        <translation>Keine Relaxationskorrektur.</translation>
    </message>
    <message>
        <source>Relaxation at TE {0:.4g} ms and TR {1:.4g} ms, with T1/T2 in ms: {2}.</source>
        <translation>Relaxation bei TE {0:.4g} ms und TR {1:.4g} ms, mit T1/T2 in ms: {2}.</translation>
    </message>
    <message>
        <source>A peak is named {0} already. Give the sum or ratio another name.</source>
        <translation>Ein Peak heißt bereits {0}. Geben Sie der Summe oder dem Verhältnis einen anderen Namen.</translation>
    </message>
    <message>
        <source>{0} lies {1:.2f} ppm from PCr, outside the titration curve, so there is no pH.</source>
        <translation>{0} liegt {1:.2f} ppm von PCr, außerhalb der Titrationskurve; daher gibt es keinen pH.</translation>
    </message>
    <message>
        <source>On a bound, so set by the prior knowledge and not by the data: {0}.</source>
        <translation>An einer Grenze, also vom Vorwissen und nicht von den Daten bestimmt: {0}.</translation>
    </message>
    <message>
        <source>The lower bound</source>
        <translation>Die untere Grenze</translation>
    </message>
    <message>
        <source>The upper bound</source>
        <translation>Die obere Grenze</translation>
    </message>
    <message>
        <source>The lower bound is above the upper bound.</source>
        <translation>Die untere Grenze liegt über der oberen.</translation>
    </message>
    <message>
        <source>Write bounds like [2.98 .. 3.06]. Either side may be left empty.</source>
        <translation>Schreiben Sie Grenzen wie [2.98 .. 3.06]. Jede Seite darf leer bleiben.</translation>
    </message>
    <message>
        <source>The unit &apos;{0}&apos; does not suit this quantity.</source>
        <translation>Die Einheit &apos;{0}&apos; passt nicht zu dieser Größe.</translation>
    </message>
    <message>
        <source>The ratio</source>
        <translation>Das Verhältnis</translation>
    </message>
    <message>
        <source>A link cannot divide by zero.</source>
        <translation>Eine Verknüpfung kann nicht durch null teilen.</translation>
    </message>
    <message>
        <source>The offset</source>
        <translation>Der Versatz</translation>
    </message>
    <message>
        <source>Fit either the ratio or the offset of a link, not both.</source>
        <translation>Fitten Sie entweder das Verhältnis oder den Versatz einer Verknüpfung, nicht beides.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a finite number.</source>
        <translation>&apos;{0}&apos; ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is neither a number nor a link to one of the peaks. Links look like A, A*0.5 or A-7Hz.</source>
        <translation>&apos;{0}&apos; ist weder eine Zahl noch eine Verknüpfung mit einem der Peaks. Verknüpfungen haben die Form A, A*0.5 oder A-7Hz.</translation>
    </message>
    <message>
        <source>Enter a starting value, =value to fix it, or a peak&apos;s name to link to it.</source>
        <translation>Geben Sie einen Startwert ein, =Wert zum Fixieren oder einen Peaknamen zum Verknüpfen.</translation>
    </message>
    <message>
        <source>Write a pattern as singlet, doublet, triplet or quartet, or as heights like 1:2:1.</source>
        <translation>Schreiben Sie ein Muster als singlet, doublet, triplet oder quartet oder als Höhen wie 1:2:1.</translation>
    </message>
    <message>
        <source>Two peaks are named {0}. Rename one.</source>
        <translation>Zwei Peaks heißen {0}. Benennen Sie einen um.</translation>
    </message>
    <message>
        <source>Of {0} points, skipping {1}, weighting {2} and ending at {3} leaves nothing to fit.</source>
        <translation>Von {0} Punkten bleibt nichts zu fitten, wenn {1} übersprungen und {2} gewichtet werden und bei {3} Schluss ist.</translation>
    </message>
    <message>
        <source>The range from {0} to {1} ppm holds no data. The spectrum runs from {2:.2f} to {3:.2f} ppm.</source>
        <translation>Der Bereich von {0} bis {1} ppm enthält keine Daten. Das Spektrum reicht von {2:.2f} bis {3:.2f} ppm.</translation>
    </message>
    <message>
        <source>{0} must lie between {1} and {2}.</source>
        <translation>{0} muss zwischen {1} und {2} liegen.</translation>
    </message>
    <message>
        <source>{0} is linked to {1}, but there is no such peak.</source>
        <translation>{0} ist mit {1} verknüpft, doch diesen Peak gibt es nicht.</translation>
    </message>
    <message>
        <source>There can be at most {0} peaks.</source>
        <translation>Höchstens {0} Peaks sind möglich.</translation>
    </message>
    <message>
        <source>The overall phase and the begin time cannot be linked.</source>
        <translation>Gesamtphase und Startzeit lassen sich nicht verknüpfen.</translation>
    </message>
    <message>
        <source>The pattern of {0} needs heights that are not negative, and not all zero.</source>
        <translation>Das Muster von {0} braucht Höhen, die nicht negativ und nicht alle null sind.</translation>
    </message>
    <message>
        <source>There are no peaks to fit. Add some, or load prior knowledge.</source>
        <translation>Es gibt keine Peaks zum Fitten. Fügen Sie welche hinzu, oder laden Sie Vorwissen.</translation>
    </message>
    <message>
        <source>The number of starts must be from 1 to 1000.</source>
        <translation>Die Zahl der Starts muss 1 bis 1000 sein.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; can be read in two ways. Put a semicolon between the bounds.</source>
        <translation>&apos;{0}&apos; ist zweideutig. Setzen Sie ein Semikolon zwischen die Grenzen.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a pair of bounds. Write (low, high), or a bare number to fix the value.</source>
        <translation>&apos;{0}&apos; ist kein Paar von Grenzen. Schreiben Sie (unten, oben) oder eine einzelne Zahl, um den Wert zu fixieren.</translation>
    </message>
    <message>
        <source>A bound</source>
        <translation>Eine Grenze</translation>
    </message>
    <message>
        <source>The offset in &apos;{0}&apos; has no unit and is taken in {1}, as pyAMARES takes it.</source>
        <translation>Der Versatz in &apos;{0}&apos; hat keine Einheit und wird wie in pyAMARES in {1} gelesen.</translation>
    </message>
    <message>
        <source>It is not a prior-knowledge sheet: that has a row of peak names, and &apos;Initial Values&apos; below it.</source>
        <translation>Das ist keine Vorwissen-Tabelle: Eine solche hat eine Zeile mit Peaknamen und darunter &apos;Initial Values&apos;.</translation>
    </message>
    <message>
        <source>It names {0} peaks; a sheet has from 1 to {1}.</source>
        <translation>Die Datei nennt {0} Peaks; eine Tabelle hat 1 bis {1}.</translation>
    </message>
    <message>
        <source>Line {0} is labelled &apos;{1}&apos;. Each section takes amplitude, chemicalshift, linewidth, phase and g, once each.</source>
        <translation>Zeile {0} ist mit &apos;{1}&apos; beschriftet. Jeder Abschnitt nimmt amplitude, chemicalshift, linewidth, phase und g je einmal.</translation>
    </message>
    <message>
        <source>Line {0} has more cells than there are peaks. Put bounds that hold a comma in quotes.</source>
        <translation>Zeile {0} hat mehr Zellen, als es Peaks gibt. Setzen Sie Grenzen mit Komma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Line {0}, peak {1}: {2}</source>
        <translation>Zeile {0}, Peak {1}: {2}</translation>
    </message>
    <message>
        <source>Peak {0} has no starting {1}. Enter one under &apos;Initial Values&apos;.</source>
        <translation>Peak {0} hat keinen Startwert für {1}. Tragen Sie einen unter &apos;Initial Values&apos; ein.</translation>
    </message>
    <message>
        <source>The shape of {0} is held at g = {1}. Its line width is a true FWHM here, unlike in pyAMARES.</source>
        <translation>Die Form von {0} wird bei g = {1} festgehalten. Die Linienbreite ist hier eine echte Halbwertsbreite, anders als in pyAMARES.</translation>
    </message>
    <message>
        <source>Some links have to point right, which Residua reads but pyAMARES does not.</source>
        <translation>Einige Verknüpfungen müssen nach rechts zeigen, was Residua liest, pyAMARES aber nicht.</translation>
    </message>
    <message>
        <source>A sheet cannot hold the link of {0} {1}; it is written as free.</source>
        <translation>Eine Tabelle kann die Verknüpfung von {0} {1} nicht aufnehmen; der Wert wird als frei geschrieben.</translation>
    </message>
    <message>
        <source>The J of {0} is written as fixed.</source>
        <translation>J von {0} wird als fest geschrieben.</translation>
    </message>
    <message>
        <source>pyAMARES will refuse the name {0}: it takes letters and _, with digits only at the end.</source>
        <translation>pyAMARES wird den Namen {0} ablehnen: Erlaubt sind Buchstaben und _, Ziffern nur am Ende.</translation>
    </message>
    <message>
        <source>The water reference is too weak to correct eddy currents. Switch that step off.</source>
        <translation>Die Wasserreferenz ist zu schwach für die Wirbelstromkorrektur. Schalten Sie diesen Schritt aus.</translation>
    </message>
    <message>
        <source>For this nucleus, give the shift of the reference peak.</source>
        <translation>Geben Sie für diesen Kern die Verschiebung des Referenzpeaks an.</translation>
    </message>
    <message>
        <source>The factor must be at least 1 and leave 8 points.</source>
        <translation>Der Faktor muss mindestens 1 sein und 8 Punkte übrig lassen.</translation>
    </message>
    <message>
        <source>SNR and line width are those of the tallest peak in the real spectrum, with no apodisation and no fit.</source>
        <translation>SNR und Linienbreite sind die des höchsten Peaks im Realteil des Spektrums, ohne Apodisierung und ohne Fit.</translation>
    </message>
    <message>
        <source>HSVD takes from 1 to 200 components, not {0}.</source>
        <translation>HSVD nimmt 1 bis 200 Komponenten, nicht {0}.</translation>
    </message>
    <message>
        <source>The range to remove is empty. Give two different shifts.</source>
        <translation>Der zu entfernende Bereich ist leer. Geben Sie zwei verschiedene Verschiebungen an.</translation>
    </message>
    <message>
        <source>The range from {0} to {1} ppm holds only {2} points of the spectrum. Widen it.</source>
        <translation>Der Bereich von {0} bis {1} ppm enthält nur {2} Punkte des Spektrums. Erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>Correcting eddy currents needs a water reference.</source>
        <translation>Die Wirbelstromkorrektur braucht eine Wasserreferenz.</translation>
    </message>
    <message>
        <source>The water reference holds {0} spectra. Combine and average them first.</source>
        <translation>Die Wasserreferenz enthält {0} Spektren. Kombinieren und mitteln Sie sie zuerst.</translation>
    </message>
    <message>
        <source>No reference peak was found in {0} of {1} voxels, which were not shifted.</source>
        <translation>In {0} von {1} Voxeln wurde kein Referenzpeak gefunden; sie wurden nicht verschoben.</translation>
    </message>
    <message>
        <source>Truncation must leave at least 8 points.</source>
        <translation>Beim Kürzen müssen mindestens 8 Punkte bleiben.</translation>
    </message>
    <message>
        <source>This needs a series with at least two echo times.</source>
        <translation>Dies braucht eine Serie mit mindestens zwei Echozeiten.</translation>
    </message>
    <message>
        <source>Reject transients beyond {0:g} SD ({1} by hand, {2} restored)</source>
        <translation>Transienten über {0:g} SD verwerfen ({1} von Hand, {2} zurückgeholt)</translation>
    </message>
    <message>
        <source>Add the sub-spectra</source>
        <translation>Teilspektren addieren</translation>
    </message>
    <message>
        <source>Subtract the sub-spectra</source>
        <translation>Teilspektren subtrahieren</translation>
    </message>
    <message>
        <source>Reference the tallest peak to {0:g} ppm</source>
        <translation>Höchsten Peak auf {0:g} ppm referenzieren</translation>
    </message>
    <message>
        <source>Reference to NAA and creatine</source>
        <translation>Auf NAA und Kreatin referenzieren</translation>
    </message>
    <message>
        <source>Remove {0}-fold oversampling</source>
        <translation>{0}-faches Oversampling entfernen</translation>
    </message>
    <message>
        <source>Drop {0} points, keep {1}</source>
        <translation>{0} Punkte verwerfen, {1} behalten</translation>
    </message>
    <message>
        <source>Drop {0} points</source>
        <translation>{0} Punkte verwerfen</translation>
    </message>
    <message>
        <source>Average the transients</source>
        <translation>Transienten mitteln</translation>
    </message>
    <message>
        <source>Mirror the spectrum</source>
        <translation>Spektrum spiegeln</translation>
    </message>
    <message>
        <source>Remove {0:.2f} to {1:.2f} ppm (HSVD, {2} components)</source>
        <translation>{0:.2f} bis {1:.2f} ppm entfernen (HSVD, {2} Komponenten)</translation>
    </message>
    <message>
        <source>Phase {0:.1f}°, delay {1:.3f} ms</source>
        <translation>Phase {0:.1f}°, Verzögerung {1:.3f} ms</translation>
    </message>
    <message>
        <source>Shift by {0:+.4f} ppm</source>
        <translation>Um {0:+.4f} ppm verschieben</translation>
    </message>
    <message>
        <source>Remove a range</source>
        <translation>Bereich entfernen</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>First echo&apos;s phase from the second</source>
        <translation>Phase des 1. Echos vom 2.</translation>
    </message>
    <message>
        <source>Combine the coils</source>
        <translation>Spulen kombinieren</translation>
    </message>
    <message>
        <source>Align the transients</source>
        <translation>Transienten ausrichten</translation>
    </message>
    <message>
        <source>Reject spoilt transients</source>
        <translation>Gestörte Transienten verwerfen</translation>
    </message>
    <message>
        <source>Combine the sub-spectra</source>
        <translation>Teilspektren kombinieren</translation>
    </message>
    <message>
        <source>Correct eddy currents</source>
        <translation>Wirbelströme korrigieren</translation>
    </message>
    <message>
        <source>Phase automatically</source>
        <translation>Automatisch phasieren</translation>
    </message>
    <message>
        <source>Reference automatically</source>
        <translation>Automatisch referenzieren</translation>
    </message>
    <message>
        <source>Remove oversampling</source>
        <translation>Oversampling entfernen</translation>
    </message>
    <message>
        <source>Truncate</source>
        <translation>Kürzen</translation>
    </message>
    <message>
        <source>These data are k-space. Reconstruct them first.</source>
        <translation>Dies sind k-Raum-Daten. Rekonstruieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The water reference has other coils or voxels than the data. Choose the one that belongs to them.</source>
        <translation>Die Wasserreferenz hat andere Spulen oder Voxel als die Daten. Wählen Sie die zugehörige.</translation>
    </message>
    <message>
        <source>There is no transient {0}: the data hold {1}.</source>
        <translation>Es gibt keinen Transienten {0}: Die Daten enthalten {1}.</translation>
    </message>
    <message>
        <source>Every transient is rejected. Restore some.</source>
        <translation>Alle Transienten sind verworfen. Holen Sie einige zurück.</translation>
    </message>
    <message>
        <source>{0} of {1} transients were rejected: {2}.</source>
        <translation>{0} von {1} Transienten wurden verworfen: {2}.</translation>
    </message>
    <message>
        <source>This needs two sub-spectra in a dimension for editing, ISIS or metabolite cycling.</source>
        <translation>Dies braucht zwei Teilspektren in einer Dimension für Editing, ISIS oder Metabolite Cycling.</translation>
    </message>
    <message>
        <source>{0} must be positive, and in ms.</source>
        <translation>{0} muss positiv und in ms sein.</translation>
    </message>
    <message>
        <source>{0} can be linked by a ratio only.</source>
        <translation>{0} lässt sich nur über ein Verhältnis verknüpfen.</translation>
    </message>
    <message>
        <source>A series is of one voxel, with its coils combined.</source>
        <translation>Eine Serie stammt aus einem Voxel, mit kombinierten Spulen.</translation>
    </message>
    <message>
        <source>The table has {0} rows, but there are {1} spectra. Give it one row for each.</source>
        <translation>Die Tabelle hat {0} Zeilen, es gibt aber {1} Spektren. Geben Sie für jedes eine Zeile an.</translation>
    </message>
    <message>
        <source>The times of spectrum {0} are impossible. They are in ms, TR exceeds TI, and no inversion is an empty TI.</source>
        <translation>Die Zeiten von Spektrum {0} sind unmöglich. Sie sind in ms, TR ist größer als TI, und ohne Inversion bleibt TI leer.</translation>
    </message>
    <message>
        <source>Every spectrum of the series is left out.</source>
        <translation>Alle Spektren der Serie sind ausgelassen.</translation>
    </message>
    <message>
        <source>The model is empty. Give it patterns or a background.</source>
        <translation>Das Modell ist leer. Geben Sie ihm Muster oder einen Untergrund.</translation>
    </message>
    <message>
        <source>Two groups are named {0}. Rename one.</source>
        <translation>Zwei Gruppen heißen {0}. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>There is no pattern named {0}.</source>
        <translation>Es gibt kein Muster namens {0}.</translation>
    </message>
    <message>
        <source>{0} is listed twice.</source>
        <translation>{0} ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>{0} is linked to {1}, which is not in the model.</source>
        <translation>{0} ist mit {1} verknüpft, das nicht im Modell ist.</translation>
    </message>
    <message>
        <source>The inversion efficiency is fixed at 1: it needs three or more different TIs.</source>
        <translation>Die Inversionseffizienz ist auf 1 fixiert: Sie braucht mindestens drei verschiedene TIs.</translation>
    </message>
    <message>
        <source>A series is of 1H spectra, and the assumed tCr must be positive.</source>
        <translation>Eine Serie besteht aus 1H-Spektren, und das angenommene tCr muss positiv sein.</translation>
    </message>
    <message>
        <source>The number of averages must be positive.</source>
        <translation>Die Zahl der Mittelungen muss positiv sein.</translation>
    </message>
    <message>
        <source>The noise grows with the number of averages, so the spectra are taken as sums, and divided by it.</source>
        <translation>Das Rauschen wächst mit der Zahl der Mittelungen; die Spektren gelten daher als Summen und werden durch diese Zahl geteilt.</translation>
    </message>
    <message>
        <source>With no metabolites to go by, the first macromolecule peak is put at 0.9 ppm.</source>
        <translation>Da Metaboliten als Anhalt fehlen, wird der erste Makromolekülpeak auf 0.9 ppm gelegt.</translation>
    </message>
    <message>
        <source>Method B needs metabolite-nulled spectra below TE {0} ms, and there are none.</source>
        <translation>Methode B braucht metabolitengenullte Spektren unter TE {0} ms, und es gibt keine.</translation>
    </message>
    <message>
        <source>Method A needs spectra below TE {0} ms, and there are none.</source>
        <translation>Methode A braucht Spektren unter TE {0} ms, und es gibt keine.</translation>
    </message>
    <message>
        <source>TI {0:g} ms</source>
        <translation>TI {0:g} ms</translation>
    </message>
    <message>
        <source>No inversion</source>
        <translation>Ohne Inversion</translation>
    </message>
    <message>
        <source>Background against TE</source>
        <translation>Untergrund über TE</translation>
    </message>
    <message>
        <source>Chemical shift (ppm)</source>
        <translation>Chemische Verschiebung (ppm)</translation>
    </message>
    <message>
        <source>Signal (a.u.)</source>
        <translation>Signal (w. E.)</translation>
    </message>
    <message>
        <source>TE {0:g} ms</source>
        <translation>TE {0:g} ms</translation>
    </message>
    <message>
        <source>fitted to a series</source>
        <translation>an eine Serie gefittet</translation>
    </message>
    <message>
        <source>Concentrations are relative to a tCr of {0} mM.</source>
        <translation>Die Konzentrationen beziehen sich auf ein tCr von {0} mM.</translation>
    </message>
    <message>
        <source>There is no creatine, so there are amplitudes but no concentrations.</source>
        <translation>Kreatin fehlt; daher gibt es Amplituden, aber keine Konzentrationen.</translation>
    </message>
    <message>
        <source>Residual of all spectra</source>
        <translation>Residuum aller Spektren</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>{0}: decay</source>
        <translation>{0}: Zerfall</translation>
    </message>
    <message>
        <source>Share of the full signal</source>
        <translation>Anteil am vollen Signal</translation>
    </message>
    <message>
        <source>{0}: recovery</source>
        <translation>{0}: Erholung</translation>
    </message>
    <message>
        <source>Basis at the first echo time: {0}.</source>
        <translation>Basis bei der ersten Echozeit: {0}.</translation>
    </message>
    <message>
        <source>Where TR is not given, full recovery is assumed.</source>
        <translation>Wo TR fehlt, wird vollständige Erholung angenommen.</translation>
    </message>
    <message>
        <source>The background&apos;s areas were fitted at {0} echo times and then held in proportion. The SDs do not include their uncertainty, and its T2s mean little.</source>
        <translation>Die Flächen des Untergrunds wurden bei {0} Echozeiten gefittet und dann im Verhältnis festgehalten. Die SDs enthalten ihre Unsicherheit nicht, und seine T2-Werte sagen wenig aus.</translation>
    </message>
    <message>
        <source>Concentrations</source>
        <translation>Konzentrationen</translation>
    </message>
    <message>
        <source>The restriction level is 1, 2 or 3.</source>
        <translation>Die Restriktionsstufe ist 1, 2 oder 3.</translation>
    </message>
    <message>
        <source>The macromolecule background is incomplete, or its groups are out of order. Choose or fit one again.</source>
        <translation>Der Makromolekül-Untergrund ist unvollständig, oder seine Gruppen sind ungeordnet. Wählen oder fitten Sie ihn erneut.</translation>
    </message>
    <message>
        <source>{0} in line {1}</source>
        <translation>{0} in Zeile {1}</translation>
    </message>
    <message>
        <source>{0} in line {1} is negative.</source>
        <translation>{0} in Zeile {1} ist negativ.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a nucleus. Write it like 1H or 31P.</source>
        <translation>&apos;{0}&apos; ist kein Kern. Schreiben Sie etwa 1H oder 31P.</translation>
    </message>
    <message>
        <source>It gives {0} points and {1} spectra, which is impossible. Export it again.</source>
        <translation>Die Datei nennt {0} Punkte und {1} Spektren, was unmöglich ist. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>It gives {0} points and {1} spectra; the limits are {2} points and {3} samples in all. Export it again, or in parts.</source>
        <translation>Die Datei nennt {0} Punkte und {1} Spektren; die Grenzen sind {2} Punkte und insgesamt {3} Werte. Exportieren Sie sie erneut oder in Teilen.</translation>
    </message>
    <message>
        <source>A spectrometer frequency of {0} MHz is impossible. Check its unit.</source>
        <translation>Eine Spektrometerfrequenz von {0} MHz ist unmöglich. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>A bandwidth of {0} Hz is impossible. Check its unit.</source>
        <translation>Eine Bandbreite von {0} Hz ist unmöglich. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>A begin time of {0} s with a centre of {1} ppm is impossible. Check their units.</source>
        <translation>Eine Startzeit von {0} s mit einer Mitte von {1} ppm ist unmöglich. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>Point {0} of spectrum {1} is not a finite number. Export the data again.</source>
        <translation>Punkt {0} von Spektrum {1} ist keine endliche Zahl. Exportieren Sie die Daten erneut.</translation>
    </message>
    <message>
        <source>The spectra are on different grids: {0} points at {1:.6g} Hz and {2:.2f} MHz, and {3} at {4:.6g} Hz and {5:.2f} MHz.</source>
        <translation>Die Spektren haben verschiedene Raster: {0} Punkte bei {1:.6g} Hz und {2:.2f} MHz sowie {3} bei {4:.6g} Hz und {5:.2f} MHz.</translation>
    </message>
    <message>
        <source>The spectra are on different grids: their begin times or centres differ.</source>
        <translation>Die Spektren haben verschiedene Raster: Ihre Startzeiten oder Mitten weichen ab.</translation>
    </message>
    <message>
        <source>The data hold no repeated transients to average.</source>
        <translation>Die Daten enthalten keine wiederholten Transienten zum Mitteln.</translation>
    </message>
    <message>
        <source>The transients differ in {0}, so they cannot be averaged. Choose one of them.</source>
        <translation>Die Transienten unterscheiden sich in {0} und lassen sich daher nicht mitteln. Wählen Sie einen davon.</translation>
    </message>
    <message>
        <source>The image and the spectra have different grids, and one of them has no position. Export both with their geometry.</source>
        <translation>Bild und Spektren haben verschiedene Gitter, und einem fehlt die Position. Exportieren Sie beide mit ihrer Geometrie.</translation>
    </message>
    <message>
        <source>The image does not overlap the spectra&apos;s voxels. Choose one from the same session, with its geometry intact.</source>
        <translation>Das Bild überlappt die Voxel der Spektren nicht. Wählen Sie eines aus derselben Sitzung, mit unveränderter Geometrie.</translation>
    </message>
    <message>
        <source>The data begin {0:.0f} samples before the basis does. Check the begin time.</source>
        <translation>Die Daten beginnen {0:.0f} Abtastpunkte vor der Basis. Prüfen Sie die Startzeit.</translation>
    </message>
    <message>
        <source>Zero filling must be from 1 to 16, and apodisation must not be negative.</source>
        <translation>Das Zerofilling muss 1 bis 16 sein, und die Apodisierung darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>{0} is not a finite number.</source>
        <translation>{0} ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>The lower bound of {0} is above its upper bound.</source>
        <translation>Die untere Grenze von {0} liegt über der oberen.</translation>
    </message>
    <message>
        <source>The links form a cycle: {0}. Make one of them free or fixed.</source>
        <translation>Die Verknüpfungen bilden einen Kreis: {0}. Machen Sie eine davon frei oder fest.</translation>
    </message>
    <message>
        <source>{0} follows {1}, but no value suits the bounds of both. Widen or remove one of them.</source>
        <translation>{0} folgt {1}, doch kein Wert passt zu den Grenzen beider. Erweitern oder entfernen Sie eine davon.</translation>
    </message>
    <message>
        <source>The result has no {1} for {0}.</source>
        <translation>Im Ergebnis fehlt {1} für {0}.</translation>
    </message>
    <message>
        <source>The model is not finite at the starting values. Check them.</source>
        <translation>Das Modell ist bei den Startwerten nicht endlich. Prüfen Sie sie.</translation>
    </message>
    <message>
        <source>The basis has {0} entries; it takes from 1 to {1}.</source>
        <translation>Die Basis hat {0} Einträge; möglich sind 1 bis {1}.</translation>
    </message>
    <message>
        <source>The basis does not give its frequency, bandwidth and length. Export it again.</source>
        <translation>Die Basis nennt Frequenz, Bandbreite und Länge nicht. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>An entry of the basis has no name. Give it one.</source>
        <translation>Ein Eintrag der Basis hat keinen Namen. Geben Sie ihm einen.</translation>
    </message>
    <message>
        <source>The basis holds {0} twice. Rename or remove one.</source>
        <translation>Die Basis enthält {0} doppelt. Benennen Sie einen Eintrag um, oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>The basis entry {0} is empty, cut short or not finite. Replace or remove it.</source>
        <translation>Der Basiseintrag {0} ist leer, unvollständig oder nicht endlich. Ersetzen oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>The basis is for {0}, but the data are {1}.</source>
        <translation>Die Basis gilt für {0}, die Daten sind aber {1}.</translation>
    </message>
    <message>
        <source>The basis is for {0:.1f} MHz, but the data are at {1:.1f} MHz. Simulate one for this field.</source>
        <translation>Die Basis gilt für {0:.1f} MHz, die Daten haben aber {1:.1f} MHz. Simulieren Sie eine für dieses Feld.</translation>
    </message>
    <message>
        <source>The entry {0} has {1} points, but NDATAB is {2}. Copy or make the basis again.</source>
        <translation>Der Eintrag {0} hat {1} Punkte, NDATAB ist aber {2}. Kopieren oder erstellen Sie die Basis erneut.</translation>
    </message>
    <message>
        <source>It is encrypted, and only LCModel can read it. Simulate a basis instead.</source>
        <translation>Die Datei ist verschlüsselt und nur für LCModel lesbar. Simulieren Sie stattdessen eine Basis.</translation>
    </message>
    <message>
        <source>{0} holds {1} spectra; a basis entry is one.</source>
        <translation>{0} enthält {1} Spektren; ein Basiseintrag ist ein einzelnes.</translation>
    </message>
    <message>
        <source>LCModel basis sets are for 1H only. Write a folder instead.</source>
        <translation>LCModel-Basissätze gibt es nur für 1H. Schreiben Sie stattdessen einen Ordner.</translation>
    </message>
    <message>
        <source>It is neither an LCModel basis set nor a folder of spectra.</source>
        <translation>Das ist weder ein LCModel-Basissatz noch ein Ordner mit Spektren.</translation>
    </message>
    <message>
        <source>{0} cannot name a file. Rename the entry.</source>
        <translation>{0} ist kein gültiger Dateiname. Benennen Sie den Eintrag um.</translation>
    </message>
    <message>
        <source>Cannot write {0}: it holds {1}, which would become part of the basis. Choose an empty folder.</source>
        <translation>{0} kann nicht geschrieben werden: Darin liegt {1}, was Teil der Basis würde. Wählen Sie einen leeren Ordner.</translation>
    </message>
    <message>
        <source>LCModel reads only the first six letters of {0}.</source>
        <translation>LCModel liest nur die ersten sechs Buchstaben von {0}.</translation>
    </message>
    <message>
        <source>{0} will be read back as a metabolite, unless its name begins with MM or Mac.</source>
        <translation>{0} wird als Metabolit wieder eingelesen, sofern der Name nicht mit MM oder Mac beginnt.</translation>
    </message>
    <message>
        <source>The pulses overlap in {0}. Shorten them, or lengthen the echo time.</source>
        <translation>Die Pulse überlappen sich in {0}. Kürzen Sie sie, oder verlängern Sie die Echozeit.</translation>
    </message>
    <message>
        <source>The pulse {0} needs one phase for each amplitude.</source>
        <translation>Der Puls {0} braucht zu jeder Amplitude eine Phase.</translation>
    </message>
    <message>
        <source>There is no pulse shape named {0}. Choose one of {1}, or import a file.</source>
        <translation>Es gibt keine Pulsform namens {0}. Wählen Sie aus {1}, oder importieren Sie eine Datei.</translation>
    </message>
    <message>
        <source>Line {0} should hold an amplitude and perhaps a phase, but reads &apos;{1}&apos;.</source>
        <translation>Zeile {0} sollte eine Amplitude und eventuell eine Phase enthalten, lautet aber &apos;{1}&apos;.</translation>
    </message>
    <message>
        <source>It holds {0} samples; a pulse has from 4 to 8192.</source>
        <translation>Die Datei enthält {0} Stützstellen; ein Puls hat 4 bis 8192.</translation>
    </message>
    <message>
        <source>The pulse {0} needs an amplitude, and a duration from 0.001 to 100 ms.</source>
        <translation>Der Puls {0} braucht eine Amplitude und eine Dauer von 0.001 bis 100 ms.</translation>
    </message>
    <message>
        <source>No power makes this pulse reach {0:.0f} degrees. Check its shape.</source>
        <translation>Dieser Puls erreicht bei keiner Leistung {0:.0f} Grad. Prüfen Sie seine Form.</translation>
    </message>
    <message>
        <source>pulse-acquire</source>
        <translation>Einzelpuls</translation>
    </message>
    <message>
        <source>spin echo, TE {0:.4g} ms</source>
        <translation>Spinecho, TE {0:.4g} ms</translation>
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
        <translation>{0}, ideale Pulse</translation>
    </message>
    <message>
        <source>The number of positions must be from 1 to 256.</source>
        <translation>Die Zahl der Positionen muss 1 bis 256 sein.</translation>
    </message>
    <message>
        <source>The times of this sequence are impossible: {0}.</source>
        <translation>Die Zeiten dieser Sequenz sind unmöglich: {0}.</translation>
    </message>
    <message>
        <source>Choose at least one metabolite and one echo time.</source>
        <translation>Wählen Sie mindestens einen Metaboliten und eine Echozeit.</translation>
    </message>
    <message>
        <source>A basis needs at least 16 points, and a line width that is not negative.</source>
        <translation>Eine Basis braucht mindestens 16 Punkte und eine nicht negative Linienbreite.</translation>
    </message>
    <message>
        <source>Simulated: {0}, {1:.6g} MHz</source>
        <translation>Simuliert: {0}, {1:.6g} MHz</translation>
    </message>
    <message>
        <source>The echo time is unknown, so no basis can be simulated. Give the echo time, or supply a basis.</source>
        <translation>Die Echozeit ist unbekannt; daher lässt sich keine Basis simulieren. Geben Sie die Echozeit oder eine Basis an.</translation>
    </message>
    <message>
        <source>A spin&apos;s number</source>
        <translation>Die Nummer eines Spins</translation>
    </message>
    <message>
        <source>Expected &apos;metabolite NAME&apos;, &apos;group NAME SCALE&apos;, &apos;spins SHIFT...&apos; or &apos;J FIRST SECOND HZ&apos;.</source>
        <translation>Erwartet wird &apos;metabolite NAME&apos;, &apos;group NAME FAKTOR&apos;, &apos;spins VERSCHIEBUNG...&apos; oder &apos;J ERSTER ZWEITER HZ&apos;.</translation>
    </message>
    <message>
        <source>{0} has no spins.</source>
        <translation>{0} hat keine Spins.</translation>
    </message>
    <message>
        <source>A group of {0} has {1} protons and {2} other spins. It takes 1 to {3} protons, and up to three of 31P, 13C and 14N. Split it where there is no coupling.</source>
        <translation>Eine Gruppe von {0} hat {1} Protonen und {2} andere Spins. Möglich sind 1 bis {3} Protonen und bis zu drei von 31P, 13C und 14N. Teilen Sie sie dort, wo keine Kopplung besteht.</translation>
    </message>
    <message>
        <source>Each group of {0} needs a name of its own and a positive scale.</source>
        <translation>Jede Gruppe von {0} braucht einen eigenen Namen und einen positiven Faktor.</translation>
    </message>
    <message>
        <source>{0} couples spins {1} and {2}: they must be two of its {3}, and be listed once.</source>
        <translation>{0} koppelt die Spins {1} und {2}: Es müssen zwei der {3} vorhandenen sein, nur einmal aufgeführt.</translation>
    </message>
    <message>
        <source>There is no spin system named {0}. Define it, or choose from: {1}.</source>
        <translation>Es gibt kein Spinsystem namens {0}. Definieren Sie es, oder wählen Sie aus: {1}.</translation>
    </message>
    <message>
        <source>Line {0}: {1}</source>
        <translation>Zeile {0}: {1}</translation>
    </message>
    <message>
        <source>It defines no spin system. Begin one with &apos;metabolite NAME&apos;.</source>
        <translation>Es ist kein Spinsystem definiert. Beginnen Sie eines mit &apos;metabolite NAME&apos;.</translation>
    </message>
    <message>
        <source>{0} is defined twice.</source>
        <translation>{0} ist doppelt definiert.</translation>
    </message>
    <message>
        <source>A reconstruction runs with &apos;reconstruct&apos; or &apos;run&apos;, or in the Imaging workspace.</source>
        <translation>Eine Rekonstruktion läuft mit &apos;reconstruct&apos; oder &apos;run&apos; oder im Arbeitsbereich Bildgebung.</translation>
    </message>
    <message>
        <source>The water reference has another grid or frequency than the data. Choose the one that belongs to them.</source>
        <translation>Die Wasserreferenz hat ein anderes Gitter oder eine andere Frequenz als die Daten. Wählen Sie die zugehörige.</translation>
    </message>
    <message>
        <source>The spectrum is all zeros.</source>
        <translation>Das Spektrum enthält nur Nullen.</translation>
    </message>
    <message>
        <source>A series is fitted as a whole, not spectrum by spectrum.</source>
        <translation>Eine Serie wird als Ganzes gefittet, nicht Spektrum für Spektrum.</translation>
    </message>
    <message>
        <source>It has not been analysed with this recipe and these files. Run the batch again.</source>
        <translation>Mit diesem Rezept und diesen Dateien noch nicht analysiert. Führen Sie den Stapel erneut aus.</translation>
    </message>
    <message>
        <source>Scan {0} has {1} spectra, and the first has {2}.</source>
        <translation>Scan {0} hat {1} Spektren, der erste aber {2}.</translation>
    </message>
    <message>
        <source>Scan {0} is too unlike the first to be aligned with it.</source>
        <translation>Scan {0} ist dem ersten zu unähnlich, um an ihm ausgerichtet zu werden.</translation>
    </message>
    <message>
        <source>Spectrum {0} of scan {1} has another TE or TI than in the first scan.</source>
        <translation>Spektrum {0} von Scan {1} hat eine andere TE oder TI als im ersten Scan.</translation>
    </message>
    <message>
        <source>{0} is a grid; only single voxels can be combined.</source>
        <translation>{0} ist ein Gitter; nur Einzelvoxel lassen sich kombinieren.</translation>
    </message>
    <message>
        <source>Groups of {0} and {1} cannot be compared this way. Each needs a member, and pairs need equal numbers.</source>
        <translation>Gruppen von {0} und {1} lassen sich so nicht vergleichen. Jede braucht ein Mitglied, und Paare brauchen gleiche Anzahlen.</translation>
    </message>
    <message>
        <source>The results have nothing in common to compare.</source>
        <translation>Die Ergebnisse haben nichts Vergleichbares gemeinsam.</translation>
    </message>
    <message>
        <source>Groups of {0} and {1}. SDs are over the group. The p-values are two-sided, and not corrected for multiple comparisons.</source>
        <translation>Gruppen von {0} und {1}. Die SDs gelten über die Gruppe. Die p-Werte sind zweiseitig und nicht für multiples Testen korrigiert.</translation>
    </message>
    <message>
        <source>There are no spectra to fit.</source>
        <translation>Es gibt keine Spektren zum Fitten.</translation>
    </message>
    <message>
        <source>Concentrations are compared.</source>
        <translation>Verglichen werden Konzentrationen.</translation>
    </message>
    <message>
        <source>Ratios to tCr are compared.</source>
        <translation>Verglichen werden Verhältnisse zu tCr.</translation>
    </message>
    <message>
        <source>31P brain, 7 T (simulated)</source>
        <translation>31P Gehirn, 7 T (simuliert)</translation>
    </message>
    <message>
        <source>1H brain, 3 T PRESS (simulated)</source>
        <translation>1H Gehirn, 3 T PRESS (simuliert)</translation>
    </message>
    <message>
        <source>Scan {0} (simulated)</source>
        <translation>Scan {0} (simuliert)</translation>
    </message>
    <message>
        <source>Long TE (simulated)</source>
        <translation>Lange TE (simuliert)</translation>
    </message>
    <message>
        <source>TI {0:.0f} ms (simulated)</source>
        <translation>TI {0:.0f} ms (simuliert)</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Adipose tissue, six echoes (simulated)</source>
        <translation>Fettgewebe, sechs Echos (simuliert)</translation>
    </message>
    <message>
        <source>Calf muscle, 3 T (simulated)</source>
        <translation>Wadenmuskel, 3 T (simuliert)</translation>
    </message>
    <message>
        <source>2DJ and IR, 31 spectra (simulated)</source>
        <translation>2DJ und IR, 31 Spektren (simuliert)</translation>
    </message>
    <message>
        <source>Peaks: 31P brain at 7 T (simulated)</source>
        <translation>Peaks: 31P Gehirn bei 7 T (simuliert)</translation>
    </message>
    <message>
        <source>Macromolecules: inversion series at 9.4 T (simulated)</source>
        <translation>Makromoleküle: Inversionsserie bei 9.4 T (simuliert)</translation>
    </message>
    <message>
        <source>Lipids: adipose tissue at six echo times (simulated)</source>
        <translation>Lipide: Fettgewebe bei sechs Echozeiten (simuliert)</translation>
    </message>
    <message>
        <source>Metabolites: 1H brain at 3 T with water (simulated)</source>
        <translation>Metaboliten: 1H Gehirn bei 3 T mit Wasser (simuliert)</translation>
    </message>
    <message>
        <source>Basis: PRESS at 3 T (simulated)</source>
        <translation>Basis: PRESS bei 3 T (simuliert)</translation>
    </message>
    <message>
        <source>Process: 8 coils and 32 transients (simulated)</source>
        <translation>Aufbereiten: 8 Spulen und 32 Transienten (simuliert)</translation>
    </message>
    <message>
        <source>Imaging: k-space of a head phantom (simulated)</source>
        <translation>Bildgebung: k-Raum eines Kopfphantoms (simuliert)</translation>
    </message>
    <message>
        <source>Maps: a slice of a head phantom (simulated)</source>
        <translation>Karten: eine Schicht eines Kopfphantoms (simuliert)</translation>
    </message>
    <message>
        <source>Study: two groups of six scans (simulated)</source>
        <translation>Studie: zwei Gruppen zu sechs Scans (simuliert)</translation>
    </message>
    <message>
        <source>Series: 24 echo times and 7 inversions at 3 T (simulated)</source>
        <translation>Serie: 24 Echozeiten und 7 Inversionen bei 3 T (simuliert)</translation>
    </message>
    <message>
        <source>There is no example named {0}. Choose one of: {1}.</source>
        <translation>Es gibt kein Beispiel namens {0}. Wählen Sie aus: {1}.</translation>
    </message>
    <message>
        <source>Cannot make the folder {0}: {1}. Choose another.</source>
        <translation>Der Ordner {0} kann nicht angelegt werden: {1}. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not known here; expected one of: {1}. Correct it, or use the release that wrote it.</source>
        <translation>&apos;{0}&apos; ist hier unbekannt; erwartet wird eines von: {1}. Korrigieren Sie es, oder verwenden Sie die Version, die es geschrieben hat.</translation>
    </message>
    <message>
        <source>Its content is nested too deeply.</source>
        <translation>Der Inhalt ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>It is not a {0} file.</source>
        <translation>Das ist keine Datei vom Typ {0}.</translation>
    </message>
    <message>
        <source>It has format version {0}, and this release reads up to {1}. Update Residua.</source>
        <translation>Die Datei hat Formatversion {0}; diese Version liest bis {1}. Aktualisieren Sie Residua.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; should be a whole number.</source>
        <translation>&apos;{0}&apos; sollte eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>Its content is damaged ({0}). Correct it, or save it again.</source>
        <translation>Der Inhalt ist beschädigt ({0}). Korrigieren Sie ihn, oder speichern Sie erneut.</translation>
    </message>
    <message>
        <source>Mean of {0} spectra, aligned in shift, phase and size</source>
        <translation>Mittel aus {0} Spektren, ausgerichtet in Verschiebung, Phase und Größe</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Voxels</source>
        <translation>Voxel</translation>
    </message>
    <message>
        <source>Two maps would both be named {0}. Rename one of the peaks or entries.</source>
        <translation>Zwei Karten hießen beide {0}. Benennen Sie einen der Peaks oder Einträge um.</translation>
    </message>
    <message>
        <source>{0}, reconstructed</source>
        <translation>{0}, rekonstruiert</translation>
    </message>
    <message>
        <source>The three tissue maps add up to {0:.2f} in the voxel. They must be probabilities from 0 to 1, from the same session.</source>
        <translation>Die drei Gewebekarten ergeben im Voxel zusammen {0:.2f}. Es müssen Wahrscheinlichkeiten von 0 bis 1 aus derselben Sitzung sein.</translation>
    </message>
    <message>
        <source>Each voxel holds {0} spectra. Combine and average them first.</source>
        <translation>Jedes Voxel enthält {0} Spektren. Kombinieren und mitteln Sie sie zuerst.</translation>
    </message>
    <message>
        <source>This method makes no maps. Choose peaks, metabolites or lipids.</source>
        <translation>Diese Methode erzeugt keine Karten. Wählen Sie Peaks, Metaboliten oder Lipide.</translation>
    </message>
    <message>
        <source>Mean spectrum: {0}</source>
        <translation>Mittleres Spektrum: {0}</translation>
    </message>
    <message>
        <source>The region is empty. Draw or load one.</source>
        <translation>Die Region ist leer. Zeichnen oder laden Sie eine.</translation>
    </message>
    <message>
        <source>A Monte Carlo run takes from 4 to 100000 draws, and positive SNRs.</source>
        <translation>Ein Monte-Carlo-Lauf braucht 4 bis 100000 Ziehungen und positive SNRs.</translation>
    </message>
    <message>
        <source>At SNR {0:.3g}, {1} of {2} fits failed and are left out.</source>
        <translation>Bei SNR {0:.3g} sind {1} von {2} Fits fehlgeschlagen und werden ausgelassen.</translation>
    </message>
    <message>
        <source>SNR of the FID</source>
        <translation>SNR des FID</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Simulated: {0} draws of white noise at each SNR. Values are in the unit of the quantity, with their standard errors.</source>
        <translation>Simuliert: {0} Ziehungen weißen Rauschens je SNR. Die Werte sind in der Einheit der Größe, mit ihren Standardfehlern.</translation>
    </message>
    <message>
        <source>It is damaged or cut short: its checksum does not match. Restore it from a copy.</source>
        <translation>Die Datei ist beschädigt oder unvollständig: Die Prüfsumme stimmt nicht. Stellen Sie sie aus einer Kopie wieder her.</translation>
    </message>
    <message>
        <source>It lacks part {0}. Restore it from a copy.</source>
        <translation>Teil {0} fehlt. Stellen Sie die Datei aus einer Kopie wieder her.</translation>
    </message>
    <message>
        <source>Its scan {0} has no data. Restore it from a copy.</source>
        <translation>Scan {0} hat keine Daten. Stellen Sie die Datei aus einer Kopie wieder her.</translation>
    </message>
    <message>
        <source>{0} is a recipe for another method.</source>
        <translation>{0} ist ein Rezept für eine andere Methode.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>1a. Field strength</source>
        <translation>1a. Feldstärke</translation>
    </message>
    <message>
        <source>1b. Manufacturer</source>
        <translation>1b. Hersteller</translation>
    </message>
    <message>
        <source>1c. Model and software</source>
        <translation>1c. Modell und Software</translation>
    </message>
    <message>
        <source>1d. RF coils and nucleus</source>
        <translation>1d. HF-Spulen und Kern</translation>
    </message>
    <message>
        <source>1e. Additional hardware</source>
        <translation>1e. Zusätzliche Hardware</translation>
    </message>
    <message>
        <source>2a. Pulse sequence</source>
        <translation>2a. Pulssequenz</translation>
    </message>
    <message>
        <source>2b. Location of the volume</source>
        <translation>2b. Lage des Volumens</translation>
    </message>
    <message>
        <source>2c. Nominal voxel size</source>
        <translation>2c. Nominelle Voxelgröße</translation>
    </message>
    <message>
        <source>2e. Number of transients</source>
        <translation>2e. Zahl der Transienten</translation>
    </message>
    <message>
        <source>2f. Spectral width and points</source>
        <translation>2f. Spektrale Breite und Punkte</translation>
    </message>
    <message>
        <source>2g. Water suppression</source>
        <translation>2g. Wasserunterdrückung</translation>
    </message>
    <message>
        <source>2h. Shimming</source>
        <translation>2h. Shim</translation>
    </message>
    <message>
        <source>2i. Triggering or motion correction</source>
        <translation>2i. Triggerung oder Bewegungskorrektur</translation>
    </message>
    <message>
        <source>3a. Analysis software</source>
        <translation>3a. Analysesoftware</translation>
    </message>
    <message>
        <source>3b. Processing steps</source>
        <translation>3b. Verarbeitungsschritte</translation>
    </message>
    <message>
        <source>3c, d. Output measure, references and assumptions</source>
        <translation>3c, d. Ergebnisgröße, Referenzen und Annahmen</translation>
    </message>
    <message>
        <source>4a. SNR and line width (Hz)</source>
        <translation>4a. SNR und Linienbreite (Hz)</translation>
    </message>
    <message>
        <source>4b. Exclusion criteria</source>
        <translation>4b. Ausschlusskriterien</translation>
    </message>
    <message>
        <source>4c, d. Quality of the fit, and a sample spectrum</source>
        <translation>4c, d. Güte des Fits und ein Beispielspektrum</translation>
    </message>
    <message>
        <source>See above.</source>
        <translation>Siehe oben.</translation>
    </message>
    <message>
        <source>(to be filled in)</source>
        <translation>(auszufüllen)</translation>
    </message>
    <message>
        <source>Basis: {0}</source>
        <translation>Basis: {0}</translation>
    </message>
    <message>
        <source>Residua {0}. For research only; not a medical device.</source>
        <translation>Residua {0}. Nur für die Forschung; kein Medizinprodukt.</translation>
    </message>
    <message>
        <source>SHA-256 of the input: {0}</source>
        <translation>SHA-256 der Eingabe: {0}</translation>
    </message>
    <message>
        <source>Residua report</source>
        <translation>Residua-Bericht</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Literatur</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fest</translation>
    </message>
    <message>
        <source>on a bound</source>
        <translation>an einer Grenze</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>unbestimmt</translation>
    </message>
    <message>
        <source>Noise SD {0:.4g}, residual sum of squares {1:.6g}, condition number {2:.3g}, {3:.3g} s.</source>
        <translation>Rausch-SD {0:.4g}, Residuenquadratsumme {1:.6g}, Konditionszahl {2:.3g}, {3:.3g} s.</translation>
    </message>
    <message>
        <source>This fit cannot be trusted as it is: see the warnings.</source>
        <translation>Dieser Fit ist so nicht verlässlich: siehe Warnungen.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>simulated data</source>
        <translation>simulierte Daten</translation>
    </message>
    <message>
        <source>Nucleus</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>{0} at {1:.6g} Hz</source>
        <translation>{0} bei {1:.6g} Hz</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source>Head phantom (simulated)</source>
        <translation>Kopfphantom (simuliert)</translation>
    </message>
    <message>
        <source>8 coils, 32 transients (simulated)</source>
        <translation>8 Spulen, 32 Transienten (simuliert)</translation>
    </message>
    <message>
        <source>Line {0} names no file. Fill it in or delete it.</source>
        <translation>Zeile {0} nennt keine Datei. Füllen Sie sie aus, oder löschen Sie sie.</translation>
    </message>
    <message>
        <source>{0} lists no scans.</source>
        <translation>{0} listet keine Scans.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Residual, moved down</source>
        <translation>Residuum, nach unten versetzt</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinie</translation>
    </message>
    <message>
        <source>the most iterations that the solver may take</source>
        <translation>die größte Zahl an Iterationen</translation>
    </message>
    <message>
        <source>Residual water is no taller than the metabolites, and was left in.</source>
        <translation>Das Restwasser ist nicht höher als die Metaboliten und wurde belassen.</translation>
    </message>
    <message>
        <source>The relaxation times of &apos;{0}&apos; belong to nothing. Use GM, WM, CSF, other, or the name of a metabolite.</source>
        <translation>Die Relaxationszeiten von „{0}“ gehören zu nichts. Verwenden Sie GM, WM, CSF, other oder den Namen eines Metaboliten.</translation>
    </message>
    <message>
        <source>{0} in line {1} is &apos;{2}&apos;, which could be meant as a fraction or in thousands. Write it in ms with no separator.</source>
        <translation>{0} in Zeile {1} ist „{2}“, was als Dezimalzahl oder als Tausender gemeint sein kann. Schreiben Sie den Wert in ms ohne Trennzeichen.</translation>
    </message>
    <message>
        <source>Values are means over voxels. The scatter is the SD between voxels, not a CRLB.</source>
        <translation>Die Werte sind Mittel über Voxel. Die Streuung ist die SD zwischen den Voxeln, keine CRLB.</translation>
    </message>
    <message>
        <source>{0} is from another fit, and would be mistaken for one of these maps. Choose an empty folder.</source>
        <translation>{0} stammt von einem anderen Fit und würde für eine dieser Karten gehalten. Wählen Sie einen leeren Ordner.</translation>
    </message>
    <message>
        <source>Noise SD {0:.4g}.</source>
        <translation>Rausch-SD {0:.4g}.</translation>
    </message>
    <message>
        <source>K-space</source>
        <translation>k-Raum</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>Spulen</translation>
    </message>
    <message>
        <source>Transients</source>
        <translation>Transienten</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>The steps have changed since the maps were made. Fit all voxels.</source>
        <translation>Die Schritte wurden geändert, seit die Karten entstanden. Fitten Sie alle Voxel.</translation>
    </message>
    <message>
        <source>{0} holds files of your own, or inputs of this batch. Choose another folder for the results.</source>
        <translation>{0} enthält eigene Dateien oder Eingaben dieses Stapels. Wählen Sie einen anderen Ordner für die Ergebnisse.</translation>
    </message>
    <message>
        <source>The recipe&apos;s tissue fractions are used for every scan.</source>
        <translation>Die Gewebeanteile des Rezepts werden für jede Messung verwendet.</translation>
    </message>
    <message>
        <source>{0} voxels have not been fitted yet.</source>
        <translation>{0} Voxel sind noch nicht gefittet.</translation>
    </message>
    <message>
        <source>The k-space scan no longer gives these spectra: its masks, steps or references have changed. Reconstruct it again.</source>
        <translation>Die k-Raum-Messung ergibt diese Spektren nicht mehr: Masken, Schritte oder Referenzen wurden geändert. Rekonstruieren Sie erneut.</translation>
    </message>
    <message>
        <source>Slurm refuses more than 1000 tasks, unless its MaxArraySize was raised.</source>
        <translation>Slurm lehnt mehr als 1000 Tasks ab, sofern MaxArraySize nicht erhöht wurde.</translation>
    </message>
    <message>
        <source>typical or ideal; auto takes typical ones for a file that names its scanner</source>
        <translation>typical oder ideal; auto nimmt typische, wenn die Datei ihren Scanner nennt</translation>
    </message>
    <message>
        <source>the mixing time, in place of the header&apos;s</source>
        <translation>die Mischzeit, anstelle der aus dem Header</translation>
    </message>
    <message>
        <source>bounds on the T1 of a background that is fitted</source>
        <translation>Grenzen für T1 eines angepassten Untergrunds</translation>
    </message>
    <message>
        <source>likewise on its T2</source>
        <translation>ebenso für sein T2</translation>
    </message>
    <message>
        <source>an image of numbered regions; their means go to regions.csv beside the maps</source>
        <translation>ein Bild nummerierter Regionen; ihre Mittelwerte stehen in regions.csv neben den Karten</translation>
    </message>
    <message>
        <source>The statistics are of all fitted voxels.</source>
        <translation>Die Statistik gilt für alle angepassten Voxel.</translation>
    </message>
    <message>
        <source>The statistics are of region {0}.</source>
        <translation>Die Statistik gilt für Region {0}.</translation>
    </message>
    <message>
        <source>Its frames lie at places that form no even grid. Export each voxel or slice on its own.</source>
        <translation>Ihre Frames liegen an Orten, die kein gleichmäßiges Gitter bilden. Exportieren Sie jedes Voxel oder jede Schicht einzeln.</translation>
    </message>
    <message>
        <source>Its second frame is taken as the water reference, but is neither marked nor much stronger than the first. Check that it is water.</source>
        <translation>Ihr zweiter Frame gilt als Wasserreferenz, ist aber weder markiert noch viel stärker als der erste. Prüfen Sie, ob es Wasser ist.</translation>
    </message>
    <message>
        <source>Its sequence, {0}, mixes two echo times and their water scans. Convert it to NIfTI-MRS.</source>
        <translation>Ihre Sequenz, {0}, mischt zwei Echozeiten und deren Wassermessungen. Wandeln Sie sie in NIfTI-MRS um.</translation>
    </message>
    <message>
        <source>The file does not give the voxel&apos;s rotation. Check it against the anatomy.</source>
        <translation>Die Datei nennt die Drehung des Voxels nicht. Prüfen Sie es an der Anatomie.</translation>
    </message>
    <message>
        <source>Its water frames may be of two kinds, for eddy currents and for scaling. The reference holds them all.</source>
        <translation>Ihre Wasser-Frames können von zweierlei Art sein, für Wirbelströme und zur Skalierung. Die Referenz enthält alle.</translation>
    </message>
    <message>
        <source>Its spectra differ in {0}, and Residua takes one value for a file. Split the file.</source>
        <translation>Ihre Spektren unterscheiden sich in {0}, und Residua nimmt einen Wert je Datei. Teilen Sie die Datei.</translation>
    </message>
    <message>
        <source>Of its two kinds of water scan, the reference is the one with the gradients of the data. Outer-volume suppression may have weakened it, which raises concentrations.</source>
        <translation>Von ihren zwei Arten von Wassermessungen ist die mit den Gradienten der Daten die Referenz. Die Außenvolumenunterdrückung kann sie geschwächt haben, was die Konzentrationen erhöht.</translation>
    </message>
    <message>
        <source>The protocol asks for reference scans, and the strongest {0} of {1} are taken as those. Check that the reference is water.</source>
        <translation>Das Protokoll verlangt Referenzmessungen; die stärksten {0} von {1} gelten als solche. Prüfen Sie, ob die Referenz Wasser ist.</translation>
    </message>
    <message>
        <source>Its {0} scans seem to include water references, but do not fit the {1} averages of its protocol. Open the whole run, or give the water a DICOM folder of its own.</source>
        <translation>Ihre {0} Messungen scheinen Wasserreferenzen zu enthalten, passen aber nicht zu den {1} Mittelungen des Protokolls. Öffnen Sie die ganze Messung, oder legen Sie das Wasser in einen eigenen DICOM-Ordner.</translation>
    </message>
    <message>
        <source>Of its {0} transients, {1} are far stronger than the rest. If they are water references, keep them out of the average.</source>
        <translation>Von ihren {0} Transienten sind {1} weit stärker als die übrigen. Falls es Wasserreferenzen sind, halten Sie sie aus dem Mittel heraus.</translation>
    </message>
    <message>
        <source>Sums: {0}.</source>
        <translation>Summen: {0}.</translation>
    </message>
    <message>
        <source>Simulated: STEAM, TE {0:.4g} ms, ideal pulses, {1:.6g} MHz; TM is unknown, so the mean over 10 to 37 ms</source>
        <translation>Simuliert: STEAM, TE {0:.4g} ms, ideale Pulse, {1:.6g} MHz; TM ist unbekannt, daher das Mittel über 10 bis 37 ms</translation>
    </message>
    <message>
        <source>Soft ratio priors for the brain act on Asc, Asp, GABA, Glc, Gly, PE, sIns and Tau, and on how tNAA, tCr and tCho are split.</source>
        <translation>Weiche Verhältnisse für das Gehirn wirken auf Asc, Asp, GABA, Glc, Gly, PE, sIns und Tau sowie auf die Aufteilung von tNAA, tCr und tCho.</translation>
    </message>
    <message>
        <source>The water reference has TE {0:.4g} ms and TR {1:.5g} ms.</source>
        <translation>Die Wasserreferenz hat TE {0:.4g} ms und TR {1:.5g} ms.</translation>
    </message>
    <message>
        <source>The background&apos;s shape, T1s and T2s are held: {0}.</source>
        <translation>Form, T1 und T2 des Untergrunds sind festgehalten: {0}.</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>{0}, excitation {1}, refocusing {2}, {3} positions per direction, centred on {4:.4g} ppm</source>
        <translation>{0}, Anregung {1}, Refokussierung {2}, {3} Positionen je Richtung, zentriert auf {4:.4g} ppm</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; cannot be {1}. Correct it, or save the file again.</source>
        <translation>&apos;{0}&apos; kann nicht {1} sein. Korrigieren Sie es, oder speichern Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Voxel, towards {0}</source>
        <translation>Voxel, nach {0}</translation>
    </message>
    <message>
        <source>Voxel</source>
        <translation>Voxel</translation>
    </message>
    <message>
        <source>CRLB, understated after denoising</source>
        <translation>CRLB, nach Entrauschen zu klein</translation>
    </message>
    <message>
        <source>CRLB</source>
        <translation>CRLB</translation>
    </message>
    <message>
        <source>of a scan that was combined</source>
        <translation>einer Messung, die kombiniert wurde</translation>
    </message>
    <message>
        <source>what the data choose: adaptive, or uniform for one stiffness</source>
        <translation>was die Daten wählen: adaptive, oder uniform für eine einzige Steifigkeit</translation>
    </message>
    <message>
        <source>the simulated ones: brain, or classic for lines like LCModel&apos;s</source>
        <translation>die simulierten: brain, oder classic für Linien wie in LCModel</translation>
    </message>
    <message>
        <source>leave spurious echoes in the residual</source>
        <translation>Störechos im Residuum lassen</translation>
    </message>
    <message>
        <source>Macromolecules are simulated, with the pattern of the healthy human brain.</source>
        <translation>Die Makromoleküle sind simuliert, mit dem Muster des gesunden menschlichen Gehirns.</translation>
    </message>
    <message>
        <source>Macromolecules are simulated, as lines like LCModel&apos;s. At short TE, these can raise all concentrations by 30 %.</source>
        <translation>Die Makromoleküle sind simuliert, als Linien wie in LCModel. Bei kurzer TE können diese alle Konzentrationen um 30 % erhöhen.</translation>
    </message>
    <message>
        <source>The baseline is an adaptive penalised spline.</source>
        <translation>Die Basislinie ist ein adaptiver penalisierter Spline.</translation>
    </message>
    <message>
        <source>The baseline is a penalised spline of one stiffness.</source>
        <translation>Die Basislinie ist ein penalisierter Spline mit einheitlicher Steifigkeit.</translation>
    </message>
    <message>
        <source>give the free line shape no broad foot</source>
        <translation>der freien Linienform keinen breiten Fuß geben</translation>
    </message>
    <message>
        <source>take the header at its word, and PRESS if it names no sequence</source>
        <translation>den Header wörtlich nehmen, und PRESS, wenn er keine Sequenz nennt</translation>
    </message>
    <message>
        <source>a separate water reference for eddy currents</source>
        <translation>eine eigene Wasserreferenz für Wirbelströme</translation>
    </message>
    <message>
        <source>brain (the default), rodent, tumour or phantom</source>
        <translation>brain (Standard), rodent, tumour oder phantom</translation>
    </message>
    <message>
        <source>off takes an edited scan&apos;s OFF spectrum; none says that the scan is not edited</source>
        <translation>off nimmt das OFF-Spektrum eines editierten Scans; none besagt, dass der Scan nicht editiert ist</translation>
    </message>
    <message>
        <source>in place of what the data suggest</source>
        <translation>statt dessen, was die Daten nahelegen</translation>
    </message>
    <message>
        <source>Hint: a matching water reference lies beside the scan. To use it, add: {0}</source>
        <translation>Tipp: Neben dem Scan liegt eine passende Wasserreferenz. Um sie zu nutzen, ergänzen Sie: {0}</translation>
    </message>
    <message>
        <source>Processed first: {0}.</source>
        <translation>Zuvor verarbeitet: {0}.</translation>
    </message>
    <message>
        <source>made in Residua</source>
        <translation>in Residua erstellt</translation>
    </message>
    <message>
        <source>T2 correction needs the echo time, which the file does not give. Correct the scan&apos;s TE (--te-ms), or switch the correction off.</source>
        <translation>Die T2-Korrektur braucht die Echozeit, die die Datei nicht nennt. Korrigieren Sie die TE des Scans (--te-ms), oder schalten Sie die Korrektur aus.</translation>
    </message>
    <message>
        <source>{0} with ideal pulses</source>
        <translation>{0} mit idealen Pulsen</translation>
    </message>
    <message>
        <source>{0} at TE {1:.0f} ms</source>
        <translation>{0} bei TE {1:.0f} ms</translation>
    </message>
    <message>
        <source>The header names no sequence. {0} is inferred, since no other suits the echo time.</source>
        <translation>Der Header nennt keine Sequenz. {0} wird abgeleitet, da keine andere zur Echozeit passt.</translation>
    </message>
    <message>
        <source>The header names no sequence. {0} is inferred from the data, and wins clearly.</source>
        <translation>Der Header nennt keine Sequenz. {0} wird aus den Daten abgeleitet und liegt klar vorn.</translation>
    </message>
    <message>
        <source>The header names no sequence. {0} is inferred from the data, but wins only narrowly.</source>
        <translation>Der Header nennt keine Sequenz. {0} wird aus den Daten abgeleitet, liegt aber nur knapp vorn.</translation>
    </message>
    <message>
        <source>Under the next, {0}, the residual changes by {1:+.1f} %.</source>
        <translation>Mit der nächstbesten, {0}, ändert sich das Residuum um {1:+.1f} %.</translation>
    </message>
    <message>
        <source>The echo time is unknown, and the spectrum shows too little to infer it. Give the echo time, or supply a basis.</source>
        <translation>Die Echozeit ist unbekannt, und das Spektrum zeigt zu wenig, um sie abzuleiten. Geben Sie die Echozeit oder eine Basis an.</translation>
    </message>
    <message>
        <source>The header names no sequence, and the spectrum shows too little to infer it. {0} is assumed.</source>
        <translation>Der Header nennt keine Sequenz, und das Spektrum zeigt zu wenig, um sie abzuleiten. {0} wird angenommen.</translation>
    </message>
    <message>
        <source>An echo time of {0:.0f} ± {1:.0f} ms is inferred from the data, and the SDs include its uncertainty.</source>
        <translation>Eine Echozeit von {0:.0f} ± {1:.0f} ms wird aus den Daten abgeleitet; die SDs enthalten ihre Unsicherheit.</translation>
    </message>
    <message>
        <source>That was decided once for this protocol, on {0} scans.</source>
        <translation>Das wurde für dieses Protokoll einmal entschieden, anhand von {0} Scans.</translation>
    </message>
    <message>
        <source>the healthy human brain</source>
        <translation>des gesunden menschlichen Gehirns</translation>
    </message>
    <message>
        <source>Soft ratio priors for the rodent brain act on Asc, Asp, GABA, Glc, Gly, PE, sIns and Tau, and on how tNAA, tCr and tCho are split.</source>
        <translation>Weiche Verhältnisse für das Nagerhirn wirken auf Asc, Asp, GABA, Glc, Gly, PE, sIns und Tau sowie auf die Aufteilung von tNAA, tCr und tCho.</translation>
    </message>
    <message>
        <source>the rat&apos;s cortex</source>
        <translation>des Rattenkortex</translation>
    </message>
    <message>
        <source>Soft ratio priors act only on how tNAA, tCr and tCho are split.</source>
        <translation>Weiche Verhältnisse wirken nur auf die Aufteilung von tNAA, tCr und tCho.</translation>
    </message>
    <message>
        <source>healthy grey matter, whose water mostly has a shorter T2 than a tumour&apos;s,</source>
        <translation>der gesunden grauen Substanz (deren Wasser meist ein kürzeres T2 hat als das eines Tumors)</translation>
    </message>
    <message>
        <source>Compounds that do not stand out clearly are taken to be absent from the phantom, and held at zero.</source>
        <translation>Substanzen, die nicht klar hervortreten, gelten als im Phantom nicht vorhanden und werden auf null gehalten.</translation>
    </message>
    <message>
        <source>The header names no sequence, and these saved settings assume {0}.</source>
        <translation>Der Header nennt keine Sequenz, und diese gespeicherten Einstellungen nehmen {0} an.</translation>
    </message>
    <message>
        <source>The voxel holds {0} throughout, with a water content of {1}.</source>
        <translation>Das Voxel enthält nur eine Probenart ({0}), mit einem Wassergehalt von {1}.</translation>
    </message>
    <message>
        <source>Take the edit-OFF spectrum</source>
        <translation>OFF-Spektrum nehmen</translation>
    </message>
    <message>
        <source>Separate {0} interleaved sub-spectra</source>
        <translation>{0} verschachtelte Teilspektren trennen</translation>
    </message>
    <message>
        <source>Drop the samples before the echo</source>
        <translation>Punkte vor dem Echo verwerfen</translation>
    </message>
    <message>
        <source>Separate interleaved sub-spectra</source>
        <translation>Verschachtelte Teilspektren trennen</translation>
    </message>
    <message>
        <source>Separating {0} sub-spectra needs at least as many transients, and there are {1}.</source>
        <translation>Das Trennen von {0} Teilspektren braucht mindestens ebenso viele Transienten; es gibt aber {1}.</translation>
    </message>
    <message>
        <source>{0} of {1} transients are empty, and were left out.</source>
        <translation>{0} von {1} Transienten sind leer und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>{0} of the water reference&apos;s {1} transients are empty, and were left out.</source>
        <translation>{0} der {1} Transienten der Wasserreferenz sind leer und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The header names no sequence. STEAM is inferred, since there is a mixing time.</source>
        <translation>Der Header nennt keine Sequenz. STEAM wird abgeleitet, da es eine Mischzeit gibt.</translation>
    </message>
    <message>
        <source>The header names no sequence. Pulse-acquire is inferred, since it has a delay and no echo time.</source>
        <translation>Der Header nennt keine Sequenz. Einzelpuls wird abgeleitet, da er eine Verzögerung und keine Echozeit enthält.</translation>
    </message>
    <message>
        <source>The header&apos;s TE of {0:.4g} ms is too short for semi-LASER: it is the first of its parts.</source>
        <translation>Die TE von {0:.4g} ms im Header ist zu kurz für semi-LASER: Sie ist nur der erste Teil der Echozeit.</translation>
    </message>
    <message>
        <source>The header&apos;s TE of {0:.5g} ms is impossible.</source>
        <translation>Die TE von {0:.5g} ms im Header ist unmöglich.</translation>
    </message>
    <message>
        <source>NAA or water comes and goes in cycles of {0} transients, as under editing pulses.</source>
        <translation>NAA oder Wasser kommt und geht in Zyklen von {0} Transienten, wie unter Editing-Pulsen.</translation>
    </message>
    <message>
        <source>The sequence is one for editing. Which of its spectra this is was inferred from NAA, which is {0:.2g} times as tall as creatine.</source>
        <translation>Die Sequenz ist eine Editing-Sequenz. Welches ihrer Spektren dies ist, wurde aus NAA abgeleitet, das {0:.2g}-mal so hoch ist wie Kreatin.</translation>
    </message>
    <message>
        <source>The file does not name the nucleus.</source>
        <translation>Die Datei nennt den Kern nicht.</translation>
    </message>
    <message>
        <source>from the header</source>
        <translation>aus dem Header</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>wie angegeben</translation>
    </message>
    <message>
        <source>from the data</source>
        <translation>aus den Daten</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>OFF spectrum</source>
        <translation>OFF-Spektrum</translation>
    </message>
    <message>
        <source>ON spectrum</source>
        <translation>ON-Spektrum</translation>
    </message>
    <message>
        <source>difference spectrum</source>
        <translation>Differenzspektrum</translation>
    </message>
    <message>
        <source>ON and OFF mixed</source>
        <translation>ON und OFF gemischt</translation>
    </message>
    <message>
        <source>sub-spectra</source>
        <translation>Teilspektren</translation>
    </message>
    <message>
        <source>human brain</source>
        <translation>menschliches Gehirn</translation>
    </message>
    <message>
        <source>rodent brain</source>
        <translation>Nagerhirn</translation>
    </message>
    <message>
        <source>tumour</source>
        <translation>Tumor</translation>
    </message>
    <message>
        <source>phantom</source>
        <translation>Phantom</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Editing</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>suppressed</source>
        <translation>unterdrückt</translation>
    </message>
    <message>
        <source>unsuppressed</source>
        <translation>nicht unterdrückt</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>spin echo</source>
        <translation>Spinecho</translation>
    </message>
    <message>
        <source>The water reference is multiplied by {0:.4g}, for its receiver gain.</source>
        <translation>Die Wasserreferenz wird wegen ihrer Empfängerverstärkung mit {0:.4g} multipliziert.</translation>
    </message>
    <message>
        <source>Its sequence or echo time was inferred from other scans than for the rest. Run the batch again.</source>
        <translation>Seine Sequenz oder Echozeit wurde aus anderen Scans abgeleitet als bei den übrigen. Führen Sie den Stapel erneut aus.</translation>
    </message>
    <message>
        <source>Water reference: {0}, found beside the scan.</source>
        <translation>Wasserreferenz: {0}, neben dem Scan gefunden.</translation>
    </message>
    <message>
        <source>For eddy currents: {0}.</source>
        <translation>Für Wirbelströme: {0}.</translation>
    </message>
    <message>
        <source>Several water references match, so choose one yourself: {0}.</source>
        <translation>Mehrere Wasserreferenzen passen; wählen Sie selbst eine: {0}.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Sub-spectra</source>
        <translation>Teilspektren</translation>
    </message>
    <message>
        <source>Before the echo</source>
        <translation>Vor dem Echo</translation>
    </message>
    <message>
        <source>{0:g} samples</source>
        <translation>{0:g} Punkte</translation>
    </message>
    <message>
        <source>voxel {0} of {1}</source>
        <translation>Voxel {0} von {1}</translation>
    </message>
    <message>
        <source>coil {0} of {1}</source>
        <translation>Spule {0} von {1}</translation>
    </message>
    <message>
        <source>transient {0} of {1}</source>
        <translation>Transient {0} von {1}</translation>
    </message>
    <message>
        <source>sub-spectrum {0} of {1}</source>
        <translation>Teilspektrum {0} von {1}</translation>
    </message>
    <message>
        <source>spectrum {0} of {1}</source>
        <translation>Spektrum {0} von {1}</translation>
    </message>
    <message>
        <source>Only {0}</source>
        <translation>Nur {0}</translation>
    </message>
    <message>
        <source>Hint: {0} may be the water reference (--water).</source>
        <translation>Hinweis: {0} könnte die Wasserreferenz sein (--water).</translation>
    </message>
    <message>
        <source>An echo time of {0:.4g} ms is impossible. Correct it.</source>
        <translation>Eine Echozeit von {0:.4g} ms ist unmöglich. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>refit under other defensible settings, and give each row a model SD</source>
        <translation>mit anderen vertretbaren Einstellungen neu fitten und jeder Zeile eine Modell-SD geben</translation>
    </message>
    <message>
        <source>resample the transients, and give each row its scatter</source>
        <translation>die Transienten resampeln und jeder Zeile ihre Streuung geben</translation>
    </message>
    <message>
        <source>--{0} needs the fit of one spectrum.</source>
        <translation>--{0} braucht den Fit eines einzelnen Spektrums.</translation>
    </message>
    <message>
        <source>--sensitivity does not apply to this method, which has no alternative settings to try.</source>
        <translation>--sensitivity gilt nicht für diese Methode, die keine alternativen Einstellungen hat.</translation>
    </message>
    <message>
        <source>--leave-out takes check, do_not_use, or the codes of findings.</source>
        <translation>--leave-out erwartet check, do_not_use oder die Codes von Befunden.</translation>
    </message>
    <message>
        <source>{0} of them are left out of the table for their findings.</source>
        <translation>{0} davon sind wegen ihrer Befunde nicht in der Tabelle.</translation>
    </message>
    <message>
        <source>leave scans with these findings out of the table: codes, check or do_not_use</source>
        <translation>Scans mit diesen Befunden aus der Tabelle auslassen: Codes, check oder do_not_use</translation>
    </message>
    <message>
        <source>say whether each significant difference survives other defensible settings</source>
        <translation>angeben, ob jeder signifikante Unterschied bei anderen vertretbaren Einstellungen bestehen bleibt</translation>
    </message>
    <message>
        <source>The k-space scan of {0} is no longer in the project.</source>
        <translation>Der k-Raum-Scan von {0} ist nicht mehr im Projekt.</translation>
    </message>
    <message>
        <source>Process the original data again.</source>
        <translation>Verarbeiten Sie die Originaldaten erneut.</translation>
    </message>
    <message>
        <source>The water reference&apos;s voxel has {0:.3g} times the volume of the data&apos;s, which is not corrected for.</source>
        <translation>Das Voxel der Wasserreferenz hat das {0:.3g}-fache Volumen des Voxels der Daten; das wird nicht korrigiert.</translation>
    </message>
    <message>
        <source>Choose the one that belongs to them.</source>
        <translation>Wählen Sie die zugehörige Referenz.</translation>
    </message>
    <message>
        <source>The water reference&apos;s voxel lies {0:.0f} mm from that of the data.</source>
        <translation>Das Voxel der Wasserreferenz liegt {0:.0f} mm von dem der Daten entfernt.</translation>
    </message>
    <message>
        <source>The header says that the data were apodised.</source>
        <translation>Laut Header wurden die Daten apodisiert.</translation>
    </message>
    <message>
        <source>The SDs assume white noise: fit the unfiltered data.</source>
        <translation>Die SDs setzen weißes Rauschen voraus: Fitten Sie die ungefilterten Daten.</translation>
    </message>
    <message>
        <source>The first {0:g} samples precede the echo, which distorts coupled metabolites.</source>
        <translation>Die ersten {0:g} Punkte liegen vor dem Echo, was gekoppelte Metaboliten verzerrt.</translation>
    </message>
    <message>
        <source>Add the step that drops them.</source>
        <translation>Fügen Sie den Schritt hinzu, der sie verwirft.</translation>
    </message>
    <message>
        <source>Look at this spectrum, or leave it out.</source>
        <translation>Sehen Sie sich dieses Spektrum an, oder lassen Sie es aus.</translation>
    </message>
    <message>
        <source>{0} of {1} fits to resampled transients failed and are left out.</source>
        <translation>{0} von {1} Fits an resampelte Transienten sind fehlgeschlagen und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The header could not be checked against the data.</source>
        <translation>Der Header konnte nicht anhand der Daten geprüft werden.</translation>
    </message>
    <message>
        <source>This method has no alternative settings to try.</source>
        <translation>Diese Methode hat keine alternativen Einstellungen.</translation>
    </message>
    <message>
        <source>The fit failed.</source>
        <translation>Der Fit ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The model SD is the RMS change under {0} other defensible settings.</source>
        <translation>Die Modell-SD ist die RMS-Änderung unter {0} anderen vertretbaren Einstellungen.</translation>
    </message>
    <message>
        <source>The data reject these: {0}.</source>
        <translation>Die Daten verwerfen diese: {0}.</translation>
    </message>
    <message>
        <source>Fit each scan with its own fractions if the voxels differ.</source>
        <translation>Fitten Sie jeden Scan mit seinen eigenen Anteilen, falls sich die Voxel unterscheiden.</translation>
    </message>
    <message>
        <source>Sensitivity and resampling need the fit of one spectrum, not maps. Turn them off, or choose a voxel.</source>
        <translation>Sensitivität und Resampling brauchen den Fit eines einzelnen Spektrums, keine Karten. Schalten Sie sie aus, oder wählen Sie ein Voxel.</translation>
    </message>
    <message>
        <source>There is no lipid CH2 line near 1.3 ppm.</source>
        <translation>Nahe 1.3 ppm liegt keine Lipid-CH2-Linie.</translation>
    </message>
    <message>
        <source>Check the reference and the sign convention.</source>
        <translation>Prüfen Sie Referenz und Vorzeichenkonvention.</translation>
    </message>
    <message>
        <source>EMCL and IMCL cannot be separated here: there is one CH2 line.</source>
        <translation>EMCL und IMCL sind hier nicht trennbar: Es gibt nur eine CH2-Linie.</translation>
    </message>
    <message>
        <source>Fibres near 55° to the field, a poor shim or noise can cause that.</source>
        <translation>Ursache können Fasern nahe 55° zum Feld, ein schlechter Shim oder Rauschen sein.</translation>
    </message>
    <message>
        <source>Check the angle and the assignment of the lines.</source>
        <translation>Prüfen Sie den Winkel und die Zuordnung der Linien.</translation>
    </message>
    <message>
        <source>Look at the lines, and prefer the sum of EMCL and IMCL.</source>
        <translation>Sehen Sie sich die Linien an, und bevorzugen Sie die Summe von EMCL und IMCL.</translation>
    </message>
    <message>
        <source>The sensitivities come from undersampled k-space, so they are aliased.</source>
        <translation>Die Sensitivitäten stammen aus unterabgetastetem k-Raum und haben daher Einfaltungen.</translation>
    </message>
    <message>
        <source>Give a fully sampled water scan.</source>
        <translation>Geben Sie einen voll abgetasteten Wasserscan an.</translation>
    </message>
    <message>
        <source>Draw both masks in that slice.</source>
        <translation>Zeichnen Sie beide Masken in dieser Schicht.</translation>
    </message>
    <message>
        <source>Lipid removal took about {0:.0f} % of NAA&apos;s energy with it, which was not restored.</source>
        <translation>Mit dem Lipid wurden etwa {0:.0f} % der NAA-Energie entfernt und nicht wiederhergestellt.</translation>
    </message>
    <message>
        <source>NAA is too low.</source>
        <translation>NAA ist zu niedrig.</translation>
    </message>
    <message>
        <source>About {0:.0f} % of NAA&apos;s energy went with the lipid and was restored by the model.</source>
        <translation>Etwa {0:.0f} % der Energie von NAA gingen mit dem Lipid verloren und wurden vom Modell ergänzt.</translation>
    </message>
    <message>
        <source>Within a few voxels of the scalp, NAA is inferred from the other metabolites and may be too low.</source>
        <translation>Wenige Voxel von der Kopfhaut entfernt wird NAA aus den anderen Metaboliten erschlossen und kann zu niedrig sein.</translation>
    </message>
    <message>
        <source>Allow more iterations.</source>
        <translation>Erlauben Sie mehr Iterationen.</translation>
    </message>
    <message>
        <source>The residual is {0:.1f} times the noise.</source>
        <translation>Das Residuum ist das {0:.1f}-Fache des Rauschens.</translation>
    </message>
    <message>
        <source>Check the water scans and the lipid masks, or raise the rank.</source>
        <translation>Prüfen Sie Wasserscans und Lipidmasken, oder erhöhen Sie den Rang.</translation>
    </message>
    <message>
        <source>Lipid is far stronger than the metabolites, and none was removed.</source>
        <translation>Lipid ist weit stärker als die Metaboliten und wurde nicht entfernt.</translation>
    </message>
    <message>
        <source>Give skull and brain masks, or have them proposed.</source>
        <translation>Geben Sie Schädel- und Hirnmaske an, oder lassen Sie sie vorschlagen.</translation>
    </message>
    <message>
        <source>Lipid removal needs a band that covers 0.9 to 1.7 ppm.</source>
        <translation>Die Lipidentfernung braucht ein Band, das 0,9 bis 1,7 ppm umfasst.</translation>
    </message>
    <message>
        <source>Widen it.</source>
        <translation>Erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>Give a water scan if there is one.</source>
        <translation>Geben Sie einen Wasserscan an, falls vorhanden.</translation>
    </message>
    <message>
        <source>Measure inversion times on both sides of it.</source>
        <translation>Messen Sie Inversionszeiten auf beiden Seiten davon.</translation>
    </message>
    <message>
        <source>No peak changes sign or outlives the macromolecules.</source>
        <translation>Kein Peak wechselt das Vorzeichen oder überdauert die Makromoleküle.</translation>
    </message>
    <message>
        <source>Check that all spectra are phased alike.</source>
        <translation>Prüfen Sie, ob alle Spektren gleich phasiert sind.</translation>
    </message>
    <message>
        <source>HLSVD has no component at {0}.</source>
        <translation>HLSVD hat keine Komponente bei {0}.</translation>
    </message>
    <message>
        <source>Try more components.</source>
        <translation>Versuchen Sie mehr Komponenten.</translation>
    </message>
    <message>
        <source>Adjust the constraints of those peaks.</source>
        <translation>Passen Sie die Randbedingungen dieser Peaks an.</translation>
    </message>
    <message>
        <source>Check the list of peaks against the spectrum.</source>
        <translation>Prüfen Sie die Peakliste anhand des Spektrums.</translation>
    </message>
    <message>
        <source>The macromolecule peak that belongs at 0.9 ppm is at {0:.2f} ppm, with a phase of {1:.0f}°.</source>
        <translation>Der Makromolekülpeak, der auf 0.9 ppm gehört, liegt bei {0:.2f} ppm, mit einer Phase von {1:.0f}°.</translation>
    </message>
    <message>
        <source>Phase and reference the spectrum first.</source>
        <translation>Phasieren und referenzieren Sie zuerst das Spektrum.</translation>
    </message>
    <message>
        <source>Widen the bounds, or choose another template.</source>
        <translation>Erweitern Sie die Grenzen, oder wählen Sie eine andere Vorlage.</translation>
    </message>
    <message>
        <source>The data of these maps are in doubt.</source>
        <translation>Die Daten dieser Karten sind zweifelhaft.</translation>
    </message>
    <message>
        <source>Let the fit finish.</source>
        <translation>Lassen Sie den Fit zu Ende laufen.</translation>
    </message>
    <message>
        <source>The fit failed in {0} voxels and is in doubt in {1}.</source>
        <translation>Der Fit ist in {0} Voxeln fehlgeschlagen und in {1} zweifelhaft.</translation>
    </message>
    <message>
        <source>See the status map.</source>
        <translation>Siehe Statuskarte.</translation>
    </message>
    <message>
        <source>The data were denoised by a regularised reconstruction, so the CRLBs understate the uncertainty.</source>
        <translation>Die Daten wurden durch eine regularisierte Rekonstruktion entrauscht; die CRLBs unterschätzen daher die Unsicherheit.</translation>
    </message>
    <message>
        <source>The basis is for {0:.1f} MHz and the data are at {1:.1f} MHz, so its multiplets are {2:.0f} % off.</source>
        <translation>Die Basis gilt für {0:.1f} MHz, die Daten haben {1:.1f} MHz; ihre Multipletts weichen daher um {2:.0f} % ab.</translation>
    </message>
    <message>
        <source>Use a basis for this scan.</source>
        <translation>Verwenden Sie eine Basis für diesen Scan.</translation>
    </message>
    <message>
        <source>The basis is for TE {0:.4g} ms, but the data have TE {1:.4g} ms, so coupled metabolites will be wrong.</source>
        <translation>Die Basis gilt für TE {0:.4g} ms, die Daten haben aber TE {1:.4g} ms; gekoppelte Metaboliten werden daher falsch sein.</translation>
    </message>
    <message>
        <source>The basis has no entry named {0}, so {1}.</source>
        <translation>Die Basis hat keinen Eintrag namens {0}, daher gilt {1}.</translation>
    </message>
    <message>
        <source>If it has one under another name, rename it.</source>
        <translation>Falls er anders heißt, benennen Sie ihn um.</translation>
    </message>
    <message>
        <source>Correct the name.</source>
        <translation>Korrigieren Sie den Namen.</translation>
    </message>
    <message>
        <source>Use {0}</source>
        <translation>{0} verwenden</translation>
    </message>
    <message>
        <source>Use TE {0:.0f} ms</source>
        <translation>TE {0:.0f} ms verwenden</translation>
    </message>
    <message>
        <source>{0} at TE {1:.0f} ms fits clearly better than the stated {2} at {3:.4g} ms, and changes {4} by {5:+.0f} %.</source>
        <translation>{0} bei TE {1:.0f} ms passt deutlich besser als die Angabe {2} bei {3:.4g} ms und ändert {4} um {5:+.0f} %.</translation>
    </message>
    <message>
        <source>Look the protocol up, and correct the sequence or the echo time; or supply a basis for it.</source>
        <translation>Sehen Sie im Protokoll nach, und korrigieren Sie Sequenz oder Echozeit; oder geben Sie eine passende Basis an.</translation>
    </message>
    <message>
        <source>The data cannot tell {0} from {1}, under which {2} changes by {3:+.0f} %.</source>
        <translation>Die Daten unterscheiden {0} nicht von {1}, womit sich {2} um {3:+.0f} % ändert.</translation>
    </message>
    <message>
        <source>Give the sequence and the echo time.</source>
        <translation>Geben Sie die Sequenz und die Echozeit an.</translation>
    </message>
    <message>
        <source>This spectrum is from an edited scan ({0}), and a basis for an ordinary one does not describe it.</source>
        <translation>Dieses Spektrum stammt aus einer editierten Messung ({0}); eine Basis für ein gewöhnliches beschreibt es nicht.</translation>
    </message>
    <message>
        <source>With lines {0:.1f} Hz wide, this looks like a phantom, but it was fitted as a human brain.</source>
        <translation>Mit {0:.1f} Hz breiten Linien sieht dies nach einem Phantom aus, wurde aber als menschliches Gehirn gefittet.</translation>
    </message>
    <message>
        <source>Choose the sample (--sample).</source>
        <translation>Wählen Sie die Probe (--sample).</translation>
    </message>
    <message>
        <source>Fit as a phantom</source>
        <translation>Als Phantom fitten</translation>
    </message>
    <message>
        <source>The water is unsuppressed, so this seems to be a water reference.</source>
        <translation>Das Wasser ist nicht unterdrückt, daher scheint dies eine Wasserreferenz zu sein.</translation>
    </message>
    <message>
        <source>Fit the suppressed scan, and give this one as its water.</source>
        <translation>Fitten Sie den Scan mit Unterdrückung, und geben Sie diesen hier als seine Wasserreferenz an.</translation>
    </message>
    <message>
        <source>This is the OFF spectrum of an edited scan, fitted as an ordinary one, so it gives no edited GABA or GSH.</source>
        <translation>Dies ist das OFF-Spektrum eines editierten Scans, gefittet wie ein gewöhnliches; es liefert daher kein editiertes GABA oder GSH.</translation>
    </message>
    <message>
        <source>The file names no scanner, so the basis has ideal pulses.</source>
        <translation>Die Datei nennt keinen Scanner, daher hat die Basis ideale Pulse.</translation>
    </message>
    <message>
        <source>Use typical pulses</source>
        <translation>Typische Pulse verwenden</translation>
    </message>
    <message>
        <source>These saved settings take another sequence or echo time than the scan has.</source>
        <translation>Diese gespeicherten Einstellungen nehmen eine andere Sequenz oder Echozeit an, als der Scan hat.</translation>
    </message>
    <message>
        <source>Infer what the header lacks</source>
        <translation>Fehlende Angaben ableiten</translation>
    </message>
    <message>
        <source>Add one to it.</source>
        <translation>Fügen Sie ihr eines hinzu.</translation>
    </message>
    <message>
        <source>Use concentrations or amplitudes.</source>
        <translation>Verwenden Sie Konzentrationen oder Amplituden.</translation>
    </message>
    <message>
        <source>The data cannot determine these, so they have no SD: {0}.</source>
        <translation>Diese sind aus den Daten nicht bestimmbar und haben daher keine SD: {0}.</translation>
    </message>
    <message>
        <source>Switch some off, or widen the range.</source>
        <translation>Schalten Sie einige aus, oder erweitern Sie den Bereich.</translation>
    </message>
    <message>
        <source>Adaptive baseline</source>
        <translation>Adaptive Basislinie</translation>
    </message>
    <message>
        <source>Stiff baseline</source>
        <translation>Steife Basislinie</translation>
    </message>
    <message>
        <source>Supple baseline</source>
        <translation>Flexible Basislinie</translation>
    </message>
    <message>
        <source>No broad foot</source>
        <translation>Ohne breiten Fuß</translation>
    </message>
    <message>
        <source>With a broad foot</source>
        <translation>Mit breitem Fuß</translation>
    </message>
    <message>
        <source>Voigt lines</source>
        <translation>Voigt-Linien</translation>
    </message>
    <message>
        <source>Free line shape</source>
        <translation>Freie Linienform</translation>
    </message>
    <message>
        <source>Looser shifts and widths</source>
        <translation>Freiere Verschiebungen und Breiten</translation>
    </message>
    <message>
        <source>No ratio priors</source>
        <translation>Ohne weiche Verhältnisse</translation>
    </message>
    <message>
        <source>With ratio priors</source>
        <translation>Mit weichen Verhältnissen</translation>
    </message>
    <message>
        <source>Classic MM lines</source>
        <translation>Klassische MM-Linien</translation>
    </message>
    <message>
        <source>The brain&apos;s MM lines</source>
        <translation>MM-Linien des Gehirns</translation>
    </message>
    <message>
        <source>Ideal pulses</source>
        <translation>Ideale Pulse</translation>
    </message>
    <message>
        <source>Typical pulses</source>
        <translation>Typische Pulse</translation>
    </message>
    <message>
        <source>From {0} ppm</source>
        <translation>Ab {0} ppm</translation>
    </message>
    <message>
        <source>Up to {0} ppm</source>
        <translation>Bis {0} ppm</translation>
    </message>
    <message>
        <source>Check that the water reference is unsuppressed, and on the same scale.</source>
        <translation>Prüfen Sie, ob die Wasserreferenz nicht unterdrückt und gleich skaliert ist.</translation>
    </message>
    <message>
        <source>Concentrations reach {0:.3g} mM, which is implausible.</source>
        <translation>Die Konzentrationen erreichen {0:.3g} mM, was unplausibel ist.</translation>
    </message>
    <message>
        <source>No concentration exceeds {0:.2g} mM, which is implausible.</source>
        <translation>Keine Konzentration übersteigt {0:.2g} mM, was unplausibel ist.</translation>
    </message>
    <message>
        <source>There is NAA but hardly any creatine or choline, as in the difference spectrum of an edited scan.</source>
        <translation>Es gibt NAA, aber kaum Kreatin oder Cholin, wie im Differenzspektrum eines editierten Scans.</translation>
    </message>
    <message>
        <source>Fit the OFF spectrum, or supply a basis for the difference. For a solution, choose the sample (--sample).</source>
        <translation>Fitten Sie das OFF-Spektrum, oder geben Sie eine Basis für die Differenz an. Wählen Sie für eine Lösung die Probe (--sample).</translation>
    </message>
    <message>
        <source>The macromolecules dwarf the metabolites, as in a metabolite-nulled scan.</source>
        <translation>Die Makromoleküle überragen die Metaboliten bei Weitem, wie in einem Scan mit genullten Metaboliten.</translation>
    </message>
    <message>
        <source>Open it in Macromolecules, or use &apos;mm&apos;.</source>
        <translation>Öffnen Sie ihn unter Makromoleküle, oder verwenden Sie &apos;mm&apos;.</translation>
    </message>
    <message>
        <source>Lipid is {0:.0f} times as tall as the metabolites, and may have misled the fit.</source>
        <translation>Das Lipid ist {0:.0f}-mal so hoch wie die Metaboliten und kann den Fit irregeführt haben.</translation>
    </message>
    <message>
        <source>Fit from 1.8 ppm upwards, and compare.</source>
        <translation>Fitten Sie ab 1,8 ppm und vergleichen Sie.</translation>
    </message>
    <message>
        <source>Fit from 1.8 ppm</source>
        <translation>Ab 1,8 ppm fitten</translation>
    </message>
    <message>
        <source>A spurious echo peaks at {0:.1f} ppm and {1:.0f} ms, after the metabolites have decayed.</source>
        <translation>Ein Störecho hat sein Maximum bei {0:.1f} ppm und {1:.0f} ms, nachdem die Metaboliten abgeklungen sind.</translation>
    </message>
    <message>
        <source>It is drawn as {0} and left out of the residual; look at the metabolites under it.</source>
        <translation>Es wird als {0} gezeichnet und gehört nicht zum Residuum; sehen Sie sich die Metaboliten darunter an.</translation>
    </message>
    <message>
        <source>No clear metabolite signal was found.</source>
        <translation>Kein deutliches Metabolitensignal gefunden.</translation>
    </message>
    <message>
        <source>Check the reference, the sign convention and the basis.</source>
        <translation>Prüfen Sie Referenz, Vorzeichenkonvention und Basis.</translation>
    </message>
    <message>
        <source>Align the transients if you have them, or measure again with a better shim.</source>
        <translation>Richten Sie die Transienten aus, falls vorhanden, oder messen Sie erneut mit besserem Shim.</translation>
    </message>
    <message>
        <source>The baseline is as flexible as it can be, so the data hold broad signals that the model lacks.</source>
        <translation>Die Basislinie ist maximal flexibel; die Daten enthalten also breite Signale, die dem Modell fehlen.</translation>
    </message>
    <message>
        <source>Look at the baseline, and at the sensitivity.</source>
        <translation>Sehen Sie sich die Basislinie und die Sensitivität an.</translation>
    </message>
    <message>
        <source>The residual has structure under {0}.</source>
        <translation>Das Residuum hat Struktur unter {0}.</translation>
    </message>
    <message>
        <source>Look there for a missing or distorted peak; the other metabolites are not affected.</source>
        <translation>Suchen Sie dort nach einem fehlenden oder verzerrten Peak; die anderen Metaboliten sind nicht betroffen.</translation>
    </message>
    <message>
        <source>The residual is {0:.3g} times the noise, so the model leaves signal unexplained.</source>
        <translation>Das Residuum ist das {0:.3g}-Fache des Rauschens; das Modell lässt also Signal unerklärt.</translation>
    </message>
    <message>
        <source>The SDs are widened by as much.</source>
        <translation>Die SDs sind um denselben Faktor vergrößert.</translation>
    </message>
    <message>
        <source>The residual is not noise: neighbouring points correlate by {0:.2f}.</source>
        <translation>Das Residuum ist kein Rauschen: Nachbarpunkte korrelieren mit {0:.2f}.</translation>
    </message>
    <message>
        <source>Look for a missing or distorted peak.</source>
        <translation>Suchen Sie nach einem fehlenden oder verzerrten Peak.</translation>
    </message>
    <message>
        <source>The spectrum is mirrored: its mirror image shows the metabolites.</source>
        <translation>Das Spektrum ist gespiegelt: Sein Spiegelbild zeigt die Metaboliten.</translation>
    </message>
    <message>
        <source>Default relaxation times of {0} are in use.</source>
        <translation>Es gelten Standard-Relaxationszeiten {0}.</translation>
    </message>
    <message>
        <source>Concentrations are not corrected for relaxation: there are no default times for this sample at {0:.0f} MHz.</source>
        <translation>Die Konzentrationen sind nicht relaxationskorrigiert: Für diese Probe gibt es bei {0:.0f} MHz keine Standardzeiten.</translation>
    </message>
    <message>
        <source>Enter times for &apos;water&apos; and &apos;other&apos;.</source>
        <translation>Geben Sie Zeiten für &apos;water&apos; und &apos;other&apos; ein.</translation>
    </message>
    <message>
        <source>Enter times for GM, WM, CSF and &apos;other&apos;.</source>
        <translation>Geben Sie Zeiten für GM, WM, CSF und &apos;other&apos; ein.</translation>
    </message>
    <message>
        <source>Concentrations are not corrected for relaxation, because TE or TR is unknown.</source>
        <translation>Die Konzentrationen sind nicht relaxationskorrigiert, da TE oder TR unbekannt ist.</translation>
    </message>
    <message>
        <source>Give them.</source>
        <translation>Geben Sie sie an.</translation>
    </message>
    <message>
        <source>The T2 of {0} exceeds its T1, which is impossible.</source>
        <translation>T2 von {0} ist größer als T1, was unmöglich ist.</translation>
    </message>
    <message>
        <source>Check that the two are not swapped.</source>
        <translation>Prüfen Sie, ob die beiden vertauscht sind.</translation>
    </message>
    <message>
        <source>The water reference cannot have been measured with TE {0:.5g} ms and TR {1:.5g} ms.</source>
        <translation>Die Wasserreferenz kann nicht mit TE {0:.5g} ms und TR {1:.5g} ms gemessen worden sein.</translation>
    </message>
    <message>
        <source>The scan cannot have been measured with TE {0:.5g} ms and TR {1:.5g} ms.</source>
        <translation>Der Scan kann nicht mit TE {0:.5g} ms und TR {1:.5g} ms gemessen worden sein.</translation>
    </message>
    <message>
        <source>Correct the times, which are in ms, or switch the correction for relaxation off.</source>
        <translation>Korrigieren Sie die Zeiten (in ms), oder schalten Sie die Relaxationskorrektur aus.</translation>
    </message>
    <message>
        <source>Check the assignment of both peaks.</source>
        <translation>Prüfen Sie die Zuordnung beider Peaks.</translation>
    </message>
    <message>
        <source>Widen the bounds if the data should decide.</source>
        <translation>Erweitern Sie die Grenzen, wenn die Daten entscheiden sollen.</translation>
    </message>
    <message>
        <source>{0} at {1:.2f} ppm lies outside the spectrum.</source>
        <translation>{0} bei {1:.2f} ppm liegt außerhalb des Spektrums.</translation>
    </message>
    <message>
        <source>Check the nucleus, the frequency and the centre.</source>
        <translation>Prüfen Sie Kern, Frequenz und Mitte.</translation>
    </message>
    <message>
        <source>No signal was found for {0}.</source>
        <translation>Für {0} wurde kein Signal gefunden.</translation>
    </message>
    <message>
        <source>If there should be some, check the reference and the phase.</source>
        <translation>Falls eines zu erwarten ist, prüfen Sie Referenz und Phase.</translation>
    </message>
    <message>
        <source>Fix or link some of them.</source>
        <translation>Fixieren oder verknüpfen Sie einige.</translation>
    </message>
    <message>
        <source>Nothing in the fit stands out from the noise.</source>
        <translation>Nichts im Fit hebt sich vom Rauschen ab.</translation>
    </message>
    <message>
        <source>Check that this is the right scan, and its reference and phase.</source>
        <translation>Prüfen Sie, ob dies der richtige Scan ist, sowie seine Referenz und Phase.</translation>
    </message>
    <message>
        <source>Eddy currents were not corrected.</source>
        <translation>Wirbelströme wurden nicht korrigiert.</translation>
    </message>
    <message>
        <source>Eddy currents were not corrected, since that would broaden the lines.</source>
        <translation>Wirbelströme wurden nicht korrigiert, da das die Linien verbreitern würde.</translation>
    </message>
    <message>
        <source>The scanner may have done it already.</source>
        <translation>Womöglich hat der Scanner es schon getan.</translation>
    </message>
    <message>
        <source>Check the shifts there, or reference by hand.</source>
        <translation>Prüfen Sie dort die Verschiebungen, oder referenzieren Sie von Hand.</translation>
    </message>
    <message>
        <source>The second echo&apos;s phase is right only for one dominant line.</source>
        <translation>Die Phase des zweiten Echos stimmt nur bei einer dominanten Linie.</translation>
    </message>
    <message>
        <source>In adipose tissue it lowers ndb by about 5 %; the joint fit does not need it.</source>
        <translation>In Fettgewebe senkt sie ndb um etwa 5 %; die gemeinsame Anpassung braucht sie nicht.</translation>
    </message>
    <message>
        <source>Check that the file was read as you expect.</source>
        <translation>Prüfen Sie, ob die Datei wie erwartet gelesen wurde.</translation>
    </message>
    <message>
        <source>Check the length of the cycle.</source>
        <translation>Prüfen Sie die Länge des Zyklus.</translation>
    </message>
    <message>
        <source>The coils of the data and of the water reference were not combined together, so their scales may differ.</source>
        <translation>Die Spulen der Daten und der Wasserreferenz wurden nicht gemeinsam kombiniert, daher sind beide womöglich verschieden skaliert.</translation>
    </message>
    <message>
        <source>Do not trust concentrations.</source>
        <translation>Trauen Sie den Konzentrationen nicht.</translation>
    </message>
    <message>
        <source>Single transients are too weak to be aligned, and were left as they are.</source>
        <translation>Einzelne Transienten sind zum Ausrichten zu schwach und blieben unverändert.</translation>
    </message>
    <message>
        <source>A range that includes water may help.</source>
        <translation>Ein Bereich, der Wasser einschließt, kann helfen.</translation>
    </message>
    <message>
        <source>Some transients were picked by hand.</source>
        <translation>Einige Transienten wurden von Hand gewählt.</translation>
    </message>
    <message>
        <source>That choice holds only for the scan on which it was made.</source>
        <translation>Diese Wahl gilt nur für die Messung, an der sie getroffen wurde.</translation>
    </message>
    <message>
        <source>Look at the transients: the subject may have moved.</source>
        <translation>Sehen Sie sich die Transienten an: Der Proband hat sich womöglich bewegt.</translation>
    </message>
    <message>
        <source>Check whether the scan was stopped early.</source>
        <translation>Prüfen Sie, ob der Scan vorzeitig abgebrochen wurde.</translation>
    </message>
    <message>
        <source>Fit the maps again for the details.</source>
        <translation>Fitten Sie die Karten erneut, um die Details zu sehen.</translation>
    </message>
    <message>
        <source>The project holds too many scans.</source>
        <translation>Das Projekt enthält zu viele Scans.</translation>
    </message>
    <message>
        <source>Verdict: {0}</source>
        <translation>Urteil: {0}</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Model SD</source>
        <translation>Modell-SD</translation>
    </message>
    <message>
        <source>All spectra have the same TI and TR, so every T1 is fixed at its starting value.</source>
        <translation>Alle Spektren haben dieselbe TI und TR; daher ist jedes T1 auf seinen Startwert fixiert.</translation>
    </message>
    <message>
        <source>The amounts depend on those values.</source>
        <translation>Die Mengen hängen von diesen Werten ab.</translation>
    </message>
    <message>
        <source>All spectra have the same TE, so every T2 is fixed at its starting value.</source>
        <translation>Alle Spektren haben dieselbe TE; daher ist jedes T2 auf seinen Startwert fixiert.</translation>
    </message>
    <message>
        <source>The basis has ideal pulses, which a scanner does not.</source>
        <translation>Die Basis hat ideale Pulse, ein Scanner nicht.</translation>
    </message>
    <message>
        <source>That can put Glu and Gln off by a third: choose a refocusing pulse.</source>
        <translation>Das kann Glu und Gln um ein Drittel verfälschen: Wählen Sie einen Refokussierungspuls.</translation>
    </message>
    <message>
        <source>The background was measured at {0:.0f} MHz, and these data at {1:.0f} MHz.</source>
        <translation>Der Untergrund wurde bei {0:.0f} MHz gemessen, diese Daten bei {1:.0f} MHz.</translation>
    </message>
    <message>
        <source>Fit one to them instead.</source>
        <translation>Passen Sie stattdessen einen an sie an.</translation>
    </message>
    <message>
        <source>Add creatine to the model, or use the amplitudes.</source>
        <translation>Fügen Sie dem Modell Kreatin hinzu, oder verwenden Sie die Amplituden.</translation>
    </message>
    <message>
        <source>Compare the others, or change the settings.</source>
        <translation>Vergleichen Sie die übrigen, oder ändern Sie die Einstellungen.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Nicht verwenden</translation>
    </message>
    <message>
        <source>The fit did not converge.</source>
        <translation>Der Fit ist nicht konvergiert.</translation>
    </message>
    <message>
        <source>Improve the starting values or add constraints.</source>
        <translation>Verbessern Sie die Startwerte, oder ergänzen Sie Randbedingungen.</translation>
    </message>
    <message>
        <source>The noise fades along the FID, as if the data had been apodised or zero-filled.</source>
        <translation>Das Rauschen nimmt entlang des FID ab, als wären die Daten apodisiert oder mit Nullen aufgefüllt.</translation>
    </message>
    <message>
        <source>{0} of the compared fits cannot be trusted.</source>
        <translation>{0} der verglichenen Fits sind nicht verlässlich.</translation>
    </message>
    <message>
        <source>Look at them first.</source>
        <translation>Sehen Sie sie zuerst an.</translation>
    </message>
    <message>
        <source>As fitted</source>
        <translation>Wie gefittet</translation>
    </message>
    <message>
        <source>No alternative setting could be compared for {0}.</source>
        <translation>Für {0} ließ sich keine alternative Einstellung vergleichen.</translation>
    </message>
    <message>
        <source>The difference in {0} is not significant as fitted.</source>
        <translation>Der Unterschied in {0} ist wie gefittet nicht signifikant.</translation>
    </message>
    <message>
        <source>The difference in {0} keeps its sign and p &lt; 0.05 under all {1} alternatives.</source>
        <translation>Der Unterschied in {0} behält sein Vorzeichen und p &lt; 0.05 unter allen {1} Alternativen.</translation>
    </message>
    <message>
        <source>The difference in {0} is significant as fitted, but does not survive: {1}.</source>
        <translation>Der Unterschied in {0} ist wie gefittet signifikant, aber nicht mehr bei: {1}.</translation>
    </message>
    <message>
        <source>Report that it depends on the model.</source>
        <translation>Geben Sie an, dass er vom Modell abhängt.</translation>
    </message>
    <message>
        <source>These alternatives gave no result for some scans, and are left out: {0}.</source>
        <translation>Diese Alternativen lieferten für einige Scans kein Ergebnis und wurden ausgelassen: {0}.</translation>
    </message>
    <message>
        <source>The scatter at that SNR may be too small: use a higher one.</source>
        <translation>Die Streuung bei diesem SNR kann zu klein sein: Verwenden Sie ein höheres.</translation>
    </message>
    <message>
        <source>Measure more echo times, or more averages.</source>
        <translation>Messen Sie mehr Echozeiten oder mehr Mittelungen.</translation>
    </message>
    <message>
        <source>A step has removed the water, so the fat fraction means nothing.</source>
        <translation>Ein Schritt hat das Wasser entfernt, daher ist der Fettanteil bedeutungslos.</translation>
    </message>
    <message>
        <source>Switch that step off.</source>
        <translation>Schalten Sie diesen Schritt aus.</translation>
    </message>
    <message>
        <source>The link nmidb = 0.093 ndb² is in force, so nmidb is not measured.</source>
        <translation>Die Verknüpfung nmidb = 0.093 ndb² gilt, nmidb wird also nicht gemessen.</translation>
    </message>
    <message>
        <source>The link is 26 % off for typical adipose tissue, and more for oils.</source>
        <translation>Die Verknüpfung weicht bei typischem Fettgewebe um 26 % ab, bei Ölen um mehr.</translation>
    </message>
    <message>
        <source>Fit jointly</source>
        <translation>Gemeinsam fitten</translation>
    </message>
    <message>
        <source>Release them to measure them.</source>
        <translation>Geben Sie sie frei, um sie zu messen.</translation>
    </message>
    <message>
        <source>Release them</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Check the phase, the shim and the T2s.</source>
        <translation>Prüfen Sie Phase, Shim und T2-Werte.</translation>
    </message>
    <message>
        <source>The fat fraction depends on water&apos;s T2, for which the preset has 300 ms.</source>
        <translation>Der Fettanteil hängt von T2 des Wassers ab, das die Vorgabe mit 300 ms ansetzt.</translation>
    </message>
    <message>
        <source>Enter T2s for this field, or measure them from an echo series.</source>
        <translation>Geben Sie T2-Werte für dieses Feld ein, oder messen Sie sie mit einer Echoserie.</translation>
    </message>
    <message>
        <source>model all that is not a peak; on for presets and picked peaks</source>
        <translation>alles modellieren, was kein Peak ist; bei Vorgaben und gewählten Peaks eingeschaltet</translation>
    </message>
    <message>
        <source>classical AMARES, as for a sheet</source>
        <translation>klassisches AMARES, wie bei einer Tabelle</translation>
    </message>
    <message>
        <source>find a sheet&apos;s peaks as one pattern first, as presets do</source>
        <translation>die Peaks einer Tabelle zuerst als ein Muster suchen, wie bei Vorgaben</translation>
    </message>
    <message>
        <source>An SD must be above 0.</source>
        <translation>Eine SD muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>There is no other peak to link to.</source>
        <translation>Es gibt keinen anderen Peak zum Verknüpfen.</translation>
    </message>
    <message>
        <source>It is a damaged workbook, or another kind of archive. Save it again from Excel, or as CSV.</source>
        <translation>Das ist eine beschädigte Arbeitsmappe oder eine andere Art von Archiv. Speichern Sie die Datei erneut aus Excel oder als CSV.</translation>
    </message>
    <message>
        <source>It unpacks to more than the limit of {0} MiB. Save the table alone, or as CSV.</source>
        <translation>Entpackt überschreitet die Datei die Grenze von {0} MiB. Speichern Sie die Tabelle allein oder als CSV.</translation>
    </message>
    <message>
        <source>The formula in cell {0} has no stored value. Open the workbook in Excel, and save it.</source>
        <translation>Die Formel in Zelle {0} hat keinen gespeicherten Wert. Öffnen Sie die Arbeitsmappe in Excel, und speichern Sie sie.</translation>
    </message>
    <message>
        <source>A worksheet spans more than {0} cells or {1} MiB. Save the table alone.</source>
        <translation>Ein Arbeitsblatt umfasst mehr als {0} Zellen oder {1} MiB. Speichern Sie die Tabelle allein.</translation>
    </message>
    <message>
        <source>It is an old Excel file (.xls), or has a password. Save it as .xlsx without one, or as CSV.</source>
        <translation>Das ist eine alte Excel-Datei (.xls), oder sie hat ein Passwort. Speichern Sie sie ohne Passwort als .xlsx oder als CSV.</translation>
    </message>
    <message>
        <source>It is one of jMRUI&apos;s own files (.sv or .pk), which only jMRUI reads. Type its values into a sheet.</source>
        <translation>Das ist eine jMRUI-eigene Datei (.sv oder .pk), die nur jMRUI liest. Tragen Sie ihre Werte in eine Tabelle ein.</translation>
    </message>
    <message>
        <source>The workbook is empty.</source>
        <translation>Die Arbeitsmappe ist leer.</translation>
    </message>
    <message>
        <source>Several worksheets would do: {0}. Hide or remove all but one.</source>
        <translation>Mehrere Arbeitsblätter kommen infrage: {0}. Blenden Sie alle bis auf eines aus, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>At this echo time, Glx, Ins and Lac depend on the scanner&apos;s refocusing pulses, and their SDs include that.</source>
        <translation>Bei dieser Echozeit hängen Glx, Ins und Lac von den Refokussierungspulsen des Scanners ab, und ihre SDs berücksichtigen das.</translation>
    </message>
    <message>
        <source>For smaller SDs, simulate a basis with those pulses.</source>
        <translation>Simulieren Sie für kleinere SDs eine Basis mit diesen Pulsen.</translation>
    </message>
    <message>
        <source>The peaks have a second copy {0:.2f} ppm away, as after a movement or a jump in frequency.</source>
        <translation>Die Peaks erscheinen im Abstand von {0:.2f} ppm ein zweites Mal, wie nach einer Bewegung oder einem Frequenzsprung.</translation>
    </message>
    <message>
        <source>Align the transients if you have them, or measure again.</source>
        <translation>Richten Sie die Transienten aus, falls vorhanden, oder messen Sie erneut.</translation>
    </message>
    <message>
        <source>These peaks are for {0}, but the data are {1}.</source>
        <translation>Diese Peaks gelten für {0}, die Daten stammen aber von {1}.</translation>
    </message>
    <message>
        <source>Choose another preset, or correct the nucleus.</source>
        <translation>Wählen Sie eine andere Vorgabe, oder korrigieren Sie den Kern.</translation>
    </message>
    <message>
        <source>The peaks were found {0:+.2f} ppm from where they belong, so the axis was moved.</source>
        <translation>Die Peaks wurden {0:+.2f} ppm von ihrer Sollposition entfernt gefunden; daher wurde die Achse verschoben.</translation>
    </message>
    <message>
        <source>Check that each name is on its peak.</source>
        <translation>Prüfen Sie, ob jeder Name an seinem Peak steht.</translation>
    </message>
    <message>
        <source>Add the peaks that lie there too, or make it a multiplet.</source>
        <translation>Fügen Sie die weiteren Peaks hinzu, die dort liegen, oder machen Sie daraus ein Multiplett.</translation>
    </message>
    <message>
        <source>The soft constraint on {0} needs a mean, and an SD above 0.</source>
        <translation>Die weiche Randbedingung für {0} braucht einen Mittelwert und eine SD größer als 0.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; cannot name a peak. A name is not a number, and has none of * / = ~ ; or square brackets.</source>
        <translation>&apos;{0}&apos; eignet sich nicht als Peakname. Ein Name ist keine Zahl und enthält weder * / = ~ ; noch eckige Klammern.</translation>
    </message>
    <message>
        <source>Only what is fitted can have an SD. For a link, write it like A*~0.5 ± 0.1.</source>
        <translation>Nur was gefittet wird, kann eine SD haben. Schreiben Sie für eine Verknüpfung etwa A*~0.5 ± 0.1.</translation>
    </message>
    <message>
        <source>Line {0} is in {1}. A sheet has shifts in ppm, widths in Hz and phases in degrees.</source>
        <translation>Zeile {0} ist in {1} angegeben. Eine Tabelle hat Verschiebungen in ppm, Breiten in Hz und Phasen in Grad.</translation>
    </message>
    <message>
        <source>The column {0} is taken as remarks.</source>
        <translation>Die Spalte {0} wird als Anmerkungen gelesen.</translation>
    </message>
    <message>
        <source>{0} {1} is both linked and fixed. It is held at {2}; empty its bound to keep the link.</source>
        <translation>{0} {1} ist zugleich verknüpft und fest. Der Wert wird bei {2} festgehalten; leeren Sie seine Grenze, um die Verknüpfung zu behalten.</translation>
    </message>
    <message>
        <source>A sheet cannot hold the background. Switch it on again after importing (--background).</source>
        <translation>Eine Tabelle kann den Untergrund nicht aufnehmen. Schalten Sie ihn nach dem Import wieder ein (--background).</translation>
    </message>
    <message>
        <source>A sheet cannot hold the begin time.</source>
        <translation>Eine Tabelle kann die Startzeit nicht aufnehmen.</translation>
    </message>
    <message>
        <source>A sheet cannot hold the soft constraint on {0} {1}.</source>
        <translation>Eine Tabelle kann die weiche Randbedingung für {0} {1} nicht aufnehmen.</translation>
    </message>
    <message>
        <source>the sum or entry that ratios are to; tCr by default</source>
        <translation>die Summe oder der Eintrag, worauf sich Verhältnisse beziehen; standardmäßig tCr</translation>
    </message>
    <message>
        <source>--{0} needs a fit that makes maps.</source>
        <translation>--{0} braucht einen Fit, der Karten erzeugt.</translation>
    </message>
    <message>
        <source>three NIfTI maps, or one of FAST&apos;s labels, for each voxel&apos;s tissue fractions</source>
        <translation>drei NIfTI-Karten oder eine mit den Labels von FAST, für die Gewebeanteile jedes Voxels</translation>
    </message>
    <message>
        <source>fit only the voxels that show the tissue&apos;s signal</source>
        <translation>nur die Voxel fitten, die das Signal des Gewebes zeigen</translation>
    </message>
    <message>
        <source>It concerns the step that made these data.</source>
        <translation>Das betrifft den Schritt, der diese Daten erzeugt hat.</translation>
    </message>
    <message>
        <source>A rank of {0} leaves {1} components of metabolite signal out, so contrast is lost.</source>
        <translation>Ein Rang von {0} lässt {1} Komponenten des Metabolitensignals aus; daher geht Kontrast verloren.</translation>
    </message>
    <message>
        <source>Raise the rank, or remove lipid and water first.</source>
        <translation>Erhöhen Sie den Rang, oder entfernen Sie zuerst Lipid und Wasser.</translation>
    </message>
    <message>
        <source>It holds several series of images. Choose one file of the series that you want.</source>
        <translation>Der Ordner enthält mehrere Bildserien. Wählen Sie eine Datei der gewünschten Serie.</translation>
    </message>
    <message>
        <source>Its images have no position. Export them with their geometry.</source>
        <translation>Die Bilder haben keine Position. Exportieren Sie sie mit ihrer Geometrie.</translation>
    </message>
    <message>
        <source>It holds no DICOM images. Choose the folder of one series, or a NIfTI image.</source>
        <translation>Es sind keine DICOM-Bilder enthalten. Wählen Sie den Ordner einer Serie oder ein NIfTI-Bild.</translation>
    </message>
    <message>
        <source>Its images have no voxels, or more than {0}.</source>
        <translation>Die Bilder haben keine Voxel oder mehr als {0}.</translation>
    </message>
    <message>
        <source>Its images form no even stack. Choose a series of one echo and one orientation.</source>
        <translation>Die Bilder ergeben keinen gleichmäßigen Stapel. Wählen Sie eine Serie mit nur einem Echo und einer Orientierung.</translation>
    </message>
    <message>
        <source>Its images are compressed, or are not all grey with 16 bits. Convert them to NIfTI with dcm2niix.</source>
        <translation>Die Bilder sind komprimiert oder nicht alle Graustufenbilder mit 16 Bit. Konvertieren Sie sie mit dcm2niix in NIfTI.</translation>
    </message>
    <message>
        <source>{0} holds probabilities. Those above 0.5 count as inside.</source>
        <translation>{0} enthält Wahrscheinlichkeiten. Werte über 0.5 gelten als innerhalb.</translation>
    </message>
    <message>
        <source>{0} of {1} spectra hold values that are not numbers, and are left out. The first is number {2}.</source>
        <translation>{0} von {1} Spektren enthalten Werte, die keine Zahlen sind, und werden ausgelassen. Das erste ist Nummer {2}.</translation>
    </message>
    <message>
        <source>It is an image, a CSI or a multi-voxel scan, and Residua reads single spectra from ParaVision. Convert it to NIfTI-MRS with spec2nii, and open that.</source>
        <translation>Das ist ein Bild, ein CSI- oder ein Multivoxel-Scan, und Residua liest aus ParaVision Einzelspektren. Konvertieren Sie den Scan mit spec2nii in NIfTI-MRS, und öffnen Sie das Ergebnis.</translation>
    </message>
    <message>
        <source>It is a CSI or multi-slice scan, and Residua reads single voxels from P-files. Convert it to NIfTI-MRS with spec2nii, and open that.</source>
        <translation>Das ist ein CSI- oder Mehrschicht-Scan, und Residua liest aus P-Files Einzelvoxel. Konvertieren Sie ihn mit spec2nii in NIfTI-MRS, und öffnen Sie das Ergebnis.</translation>
    </message>
    <message>
        <source>The SDs for pure grey and white matter take the voxels as independent, so they are too small where voxels overlap.</source>
        <translation>Die SDs für reine graue und weiße Substanz setzen unabhängige Voxel voraus; sie sind daher zu klein, wo Voxel überlappen.</translation>
    </message>
    <message>
        <source>The fit of this voxel is in doubt.</source>
        <translation>Der Fit dieses Voxels ist zweifelhaft.</translation>
    </message>
    <message>
        <source>Open it in the method&apos;s workspace to see why.</source>
        <translation>Öffnen Sie es im Arbeitsbereich der Methode, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>Each voxel has its own tissue fractions, as its point-spread function sees the segmentation.</source>
        <translation>Jedes Voxel hat eigene Gewebeanteile, so wie seine Punktspreizfunktion die Segmentierung sieht.</translation>
    </message>
    <message>
        <source>A mask can be proposed only for a grid with one spectrum in each voxel.</source>
        <translation>Eine Maske lässt sich nur für ein Gitter mit einem Spektrum je Voxel vorschlagen.</translation>
    </message>
    <message>
        <source>No voxel shows a clear line, so no mask can be proposed. Paint or load one.</source>
        <translation>Kein Voxel zeigt eine deutliche Linie; daher lässt sich keine Maske vorschlagen. Malen oder laden Sie eine.</translation>
    </message>
    <message>
        <source>Give three maps, of grey matter, white matter and CSF in this order, or one image of labels.</source>
        <translation>Geben Sie drei Karten an, für graue Substanz, weiße Substanz und Liquor in dieser Reihenfolge, oder ein Labelbild.</translation>
    </message>
    <message>
        <source>{0} must hold 1 for CSF, 2 for grey and 3 for white matter. Otherwise, give three maps.</source>
        <translation>{0} muss 1 für Liquor, 2 für graue und 3 für weiße Substanz enthalten. Geben Sie sonst drei Karten an.</translation>
    </message>
    <message>
        <source>The grid has no position, so a segmentation cannot be placed on it.</source>
        <translation>Das Gitter hat keine Position; daher lässt sich keine Segmentierung darauf platzieren.</translation>
    </message>
    <message>
        <source>The three tissue maps add up to more than 1. They must be probabilities from 0 to 1.</source>
        <translation>Die drei Gewebekarten ergeben zusammen mehr als 1. Sie müssen Wahrscheinlichkeiten von 0 bis 1 enthalten.</translation>
    </message>
    <message>
        <source>Ratios to {0} are asked for, but the fit has no such signal. Choose tNAA, tCr, tCho, Glx or an entry.</source>
        <translation>Verhältnisse zu {0} sind verlangt, aber der Fit hat kein solches Signal. Wählen Sie tNAA, tCr, tCho, Glx oder einen Eintrag.</translation>
    </message>
    <message>
        <source>{0} is not clearly present, so there are no ratios to it.</source>
        <translation>{0} ist nicht eindeutig vorhanden; daher gibt es keine Verhältnisse dazu.</translation>
    </message>
    <message>
        <source>Ratios are to {0}.</source>
        <translation>Die Verhältnisse beziehen sich auf {0}.</translation>
    </message>
    <message>
        <source>edited: gaba, mm-suppressed, gsh, hermes or hercules; found by default</source>
        <translation>editiert: gaba, mm-suppressed, gsh, hermes oder hercules; standardmäßig erkannt</translation>
    </message>
    <message>
        <source>edited: exchange ON and OFF</source>
        <translation>editiert: ON und OFF vertauschen</translation>
    </message>
    <message>
        <source>edited: take the edited amounts from the difference alone</source>
        <translation>editiert: die editierten Mengen allein aus der Differenz bestimmen</translation>
    </message>
    <message>
        <source>edited: move ON by hand</source>
        <translation>editiert: ON von Hand verschieben</translation>
    </message>
    <message>
        <source>edited: turn ON by hand</source>
        <translation>editiert: die Phase von ON von Hand drehen</translation>
    </message>
    <message>
        <source>edited: the macromolecules at 3.0 ppm over those at 0.9 ppm, per proton</source>
        <translation>editiert: die Makromoleküle bei 3.0 ppm im Verhältnis zu denen bei 0.9 ppm, pro Proton</translation>
    </message>
    <message>
        <source>edited: your own basis for ON</source>
        <translation>editiert: Ihre eigene Basis für ON</translation>
    </message>
    <message>
        <source>edited: your own basis for OFF</source>
        <translation>editiert: Ihre eigene Basis für OFF</translation>
    </message>
    <message>
        <source>--{0} does not apply to an edited scan, unless you fit its OFF spectrum (--editing off).</source>
        <translation>--{0} gilt nicht für einen editierten Scan, außer Sie fitten sein OFF-Spektrum (--editing off).</translation>
    </message>
    <message>
        <source>--{0} needs the sub-spectra of an edited scan.</source>
        <translation>--{0} braucht die Teilspektren eines editierten Scans.</translation>
    </message>
    <message>
        <source>also give mmol per kg of tissue water</source>
        <translation>auch mmol pro kg Gewebewasser angeben</translation>
    </message>
    <message>
        <source>--{0} takes one file.</source>
        <translation>--{0} nimmt nur eine Datei.</translation>
    </message>
    <message>
        <source>No residual peak stands clear of the background. Pick them by hand, or use a preset.</source>
        <translation>Kein Restpeak hebt sich klar vom Untergrund ab. Wählen Sie die Peaks von Hand, oder verwenden Sie eine Vorgabe.</translation>
    </message>
    <message>
        <source>find the residual peaks that stand out; implies --assist</source>
        <translation>die Restpeaks finden, die sich abheben; schließt --assist ein</translation>
    </message>
    <message>
        <source>the inversion time, in place of the header&apos;s</source>
        <translation>die Inversionszeit, statt der des Headers</translation>
    </message>
    <message>
        <source>keep the line shape Voigt</source>
        <translation>die Voigt-Linienform beibehalten</translation>
    </message>
    <message>
        <source>the T2s and T1s of the liver at 3 T</source>
        <translation>die T2- und T1-Werte der Leber bei 3 T</translation>
    </message>
    <message>
        <source>correct water for saturation</source>
        <translation>die Sättigung des Wassers korrigieren</translation>
    </message>
    <message>
        <source>likewise fat</source>
        <translation>ebenso für Fett</translation>
    </message>
    <message>
        <source>model the couplings and their evolution</source>
        <translation>die Kopplungen und ihre Evolution modellieren</translation>
    </message>
    <message>
        <source>joint: keep every line where the table has it</source>
        <translation>joint: jede Linie dort lassen, wo die Tabelle sie angibt</translation>
    </message>
    <message>
        <source>stepwise, and multi-echo images: fit nmidb freely</source>
        <translation>stepwise und Multi-Echo-Bilder: nmidb frei fitten</translation>
    </message>
    <message>
        <source>the width of their inversion, in place of what the duration gives</source>
        <translation>die Breite ihrer Inversion, statt der aus der Dauer folgenden</translation>
    </message>
    <message>
        <source>from the excitation to the first one; the second follows after half of TE</source>
        <translation>von der Anregung bis zum ersten; der zweite folgt nach der Hälfte von TE</translation>
    </message>
    <message>
        <source>add editing pulses at these shifts</source>
        <translation>Editierpulse bei diesen Verschiebungen hinzufügen</translation>
    </message>
    <message>
        <source>write half the difference from editing at these</source>
        <translation>die halbe Differenz zur Editierung bei diesen schreiben</translation>
    </message>
    <message>
        <source>The bases of the sub-spectra must have the same entries.</source>
        <translation>Die Basissätze der Teilspektren müssen dieselben Einträge haben.</translation>
    </message>
    <message>
        <source>Half the difference of {0}, and {1}</source>
        <translation>Halbe Differenz aus {0} und {1}</translation>
    </message>
    <message>
        <source>Give a basis for ON and one for OFF, and data with two sub-spectra.</source>
        <translation>Geben Sie eine Basis für ON und eine für OFF an, dazu Daten mit zwei Teilspektren.</translation>
    </message>
    <message>
        <source>The baseline&apos;s flexibility and the ratio of the macromolecules must not be negative.</source>
        <translation>Die Flexibilität der Basislinie und das Verhältnis der Makromoleküle dürfen nicht negativ sein.</translation>
    </message>
    <message>
        <source>The basis lacks {0}, which this scan edits.</source>
        <translation>Der Basis fehlt {0}, das dieser Scan editiert.</translation>
    </message>
    <message>
        <source>The difference holds {0:.1f} % of choline, so creatine may be left under the edited peak too.</source>
        <translation>Die Differenz enthält {0:.1f} % des Cholins; daher kann auch unter dem editierten Peak Kreatin übrig sein.</translation>
    </message>
    <message>
        <source>Align and reject the transients, or adjust the shift and the phase by hand.</source>
        <translation>Richten Sie die Transienten aus und verwerfen Sie schlechte, oder passen Sie Verschiebung und Phase von Hand an.</translation>
    </message>
    <message>
        <source>The frequency moved by {0:.0f} Hz during the scan, which changes how much is edited.</source>
        <translation>Die Frequenz hat sich während des Scans um {0:.0f} Hz verschoben; das ändert, wie viel editiert wird.</translation>
    </message>
    <message>
        <source>Alignment cannot undo that. Compare only with scans of like drift.</source>
        <translation>Das Ausrichten macht das nicht rückgängig. Vergleichen Sie nur mit Scans ähnlicher Drift.</translation>
    </message>
    <message>
        <source>That basis is the first sub-spectrum&apos;s; each has its own. No ratio prior acts on what is edited.</source>
        <translation>Diese Basis ist die des ersten Teilspektrums; jedes hat seine eigene. Auf das Editierte wirkt kein Vorwissen über Verhältnisse.</translation>
    </message>
    <message>
        <source>The header names no sequence, so MEGA-PRESS is assumed.</source>
        <translation>Der Header nennt keine Sequenz; daher wird MEGA-PRESS angenommen.</translation>
    </message>
    <message>
        <source>Give the sequence (--sequence).</source>
        <translation>Geben Sie die Sequenz an (--sequence).</translation>
    </message>
    <message>
        <source>The residual of the difference is {0:.1f} times its noise.</source>
        <translation>Das Residuum der Differenz ist das {0:.1f}-Fache ihres Rauschens.</translation>
    </message>
    <message>
        <source>Look at it under the edited peak. If it is large everywhere, check the protocol, and which sub-spectrum is ON.</source>
        <translation>Sehen Sie es sich unter dem editierten Peak an. Ist es überall groß, prüfen Sie das Protokoll und welches Teilspektrum ON ist.</translation>
    </message>
    <message>
        <source>GABA+ is measured. Its split into GABA and MM3co rests on a prior, which ties MM3co to the macromolecules at 0.9 ppm.</source>
        <translation>Gemessen wird GABA+. Die Aufteilung in GABA und MM3co beruht auf Vorwissen, das MM3co an die Makromoleküle bei 0.9 ppm bindet.</translation>
    </message>
    <message>
        <source>The header does not describe the editing pulses, so typical ones are assumed.</source>
        <translation>Der Header beschreibt die Editierpulse nicht; daher werden typische angenommen.</translation>
    </message>
    <message>
        <source>The edited amounts come from the difference alone.</source>
        <translation>Die editierten Mengen stammen allein aus der Differenz.</translation>
    </message>
    <message>
        <source>The sum and the difference are fitted together.</source>
        <translation>Summe und Differenz werden gemeinsam gefittet.</translation>
    </message>
    <message>
        <source>With the sum</source>
        <translation>Mit der Summe</translation>
    </message>
    <message>
        <source>The difference alone</source>
        <translation>Nur die Differenz</translation>
    </message>
    <message>
        <source>Fewer co-edited macromolecules</source>
        <translation>Weniger koeditierte Makromoleküle</translation>
    </message>
    <message>
        <source>More co-edited macromolecules</source>
        <translation>Mehr koeditierte Makromoleküle</translation>
    </message>
    <message>
        <source>MEGA-PRESS for GABA, 64 transients (simulated)</source>
        <translation>MEGA-PRESS für GABA, 64 Transienten (simuliert)</translation>
    </message>
    <message>
        <source>Edited: MEGA-PRESS for GABA at 3 T (simulated)</source>
        <translation>Editiert: MEGA-PRESS für GABA bei 3 T (simuliert)</translation>
    </message>
    <message>
        <source>This protocol has four sub-spectra, and the data have two.</source>
        <translation>Dieses Protokoll hat vier Teilspektren, die Daten haben zwei.</translation>
    </message>
    <message>
        <source>At this echo time the macromolecules are often suppressed, which the spectra do not show.</source>
        <translation>Bei dieser Echozeit werden die Makromoleküle oft unterdrückt, was die Spektren nicht erkennen lassen.</translation>
    </message>
    <message>
        <source>This protocol has two sub-spectra, and the data have four.</source>
        <translation>Dieses Protokoll hat zwei Teilspektren, die Daten haben vier.</translation>
    </message>
    <message>
        <source>NAA and water do not tell these four sub-spectra apart as those of HERMES or HERCULES. Give a header with EditPulse.</source>
        <translation>Anhand von NAA und Wasser lassen sich diese vier Teilspektren nicht als die von HERMES oder HERCULES unterscheiden. Geben Sie einen Header mit EditPulse an.</translation>
    </message>
    <message>
        <source>ON and OFF are swapped by hand.</source>
        <translation>ON und OFF sind von Hand vertauscht.</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>{0} difference</source>
        <translation>{0}-Differenz</translation>
    </message>
    <message>
        <source>EMCL is skewed, as by a spread of fibre angles, so IMCL may be up to 15 % off, and EMCL more.</source>
        <translation>EMCL ist asymmetrisch, wie bei gestreuten Faserwinkeln; daher kann IMCL um bis zu 15 % abweichen, EMCL um mehr.</translation>
    </message>
    <message>
        <source>Align the muscle with the field, or compare only scans that were placed alike.</source>
        <translation>Richten Sie den Muskel längs des Feldes aus, oder vergleichen Sie nur gleich positionierte Scans.</translation>
    </message>
    <message>
        <source>The basis lacks these macromolecules, so they are simulated: {0}.</source>
        <translation>Der Basis fehlen diese Makromoleküle; daher werden sie simuliert: {0}.</translation>
    </message>
    <message>
        <source>{0} was moved by {1:+.2f} ppm and turned by {2:+.0f}° to match the macromolecules of the brain.</source>
        <translation>{0} wurde um {1:+.2f} ppm verschoben und um {2:+.0f}° gedreht, um zu den Makromolekülen des Gehirns zu passen.</translation>
    </message>
    <message>
        <source>Reference that spectrum like the scan that it came with.</source>
        <translation>Referenzieren Sie dieses Spektrum wie den Scan, zu dem es gehört.</translation>
    </message>
    <message>
        <source>{0} is measured. Its noise is filtered out, and its phase and six regions vary under priors.</source>
        <translation>{0} ist gemessen. Sein Rauschen wird herausgefiltert, und seine Phase und sechs Bereiche variieren im Rahmen des Vorwissens.</translation>
    </message>
    <message>
        <source>corrected for TI {0:.0f} ms with published T1s</source>
        <translation>mit publizierten T1-Werten für TI {0:.0f} ms korrigiert</translation>
    </message>
    <message>
        <source>The macromolecule spectrum {0} is mirrored.</source>
        <translation>Das Makromolekülspektrum {0} ist gespiegelt.</translation>
    </message>
    <message>
        <source>Fit all its sub-spectra together or the OFF spectrum, or supply a basis. If NAA alone is at fault, say that this one is OFF or not edited (--editing).</source>
        <translation>Fitten Sie alle seine Teilspektren gemeinsam oder das OFF-Spektrum, oder geben Sie eine Basis an. Liegt es nur am NAA, geben Sie an, dass dieses Spektrum OFF oder nicht editiert ist (--editing).</translation>
    </message>
    <message>
        <source>The fit does not use the macromolecule spectrum {0}.</source>
        <translation>Der Fit verwendet das Makromolekülspektrum {0} nicht.</translation>
    </message>
    <message>
        <source>Check that it is for this field and TE, or simulate the macromolecules.</source>
        <translation>Prüfen Sie, ob es zu diesem Feld und dieser TE passt, oder simulieren Sie die Makromoleküle.</translation>
    </message>
    <message>
        <source>Simulate them</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>A Voigt shape left more than noise, so the line shape is free, and each pattern has its own shift and width.</source>
        <translation>Eine Voigt-Form ließ mehr als Rauschen übrig; daher ist die Linienform frei, und jedes Muster hat seine eigene Verschiebung und Breite.</translation>
    </message>
    <message>
        <source>An editing pulse needs a shape.</source>
        <translation>Ein Editierpuls braucht eine Form.</translation>
    </message>
    <message>
        <source>Editing can be simulated for PRESS and semi-LASER, but not for {0}.</source>
        <translation>Die Editierung lässt sich für PRESS und semi-LASER simulieren, aber nicht für {0}.</translation>
    </message>
    <message>
        <source>Editing pulses of {0:.4g} ms do not fit into TE {1:.4g} ms. Shorten them, or correct TE.</source>
        <translation>Editierpulse von {0:.4g} ms passen nicht in TE {1:.4g} ms. Kürzen Sie sie, oder korrigieren Sie TE.</translation>
    </message>
    <message>
        <source>{0}, editing at {1} ppm ({2}, {3:.4g} ms)</source>
        <translation>{0}, Editierung bei {1} ppm ({2}, {3:.4g} ms)</translation>
    </message>
    <message>
        <source>This method has no Monte Carlo run. Resample the transients instead (--resample).</source>
        <translation>Diese Methode hat keinen Monte-Carlo-Lauf. Resampeln Sie stattdessen die Transienten (--resample).</translation>
    </message>
    <message>
        <source>A fat fraction needs {0} echoes or more, and these images have {1}.</source>
        <translation>Ein Fettanteil braucht mindestens {0} Echos, und diese Bilder haben {1}.</translation>
    </message>
    <message>
        <source>These are multi-echo images. Give the time of the first echo (--te-ms).</source>
        <translation>Dies sind Multi-Echo-Bilder. Geben Sie die Zeit des ersten Echos an (--te-ms).</translation>
    </message>
    <message>
        <source>{0} echoes are too few for a composition, so that of adipose tissue is assumed.</source>
        <translation>{0} Echos sind zu wenige für eine Zusammensetzung; daher wird die von Fettgewebe angenommen.</translation>
    </message>
    <message>
        <source>Measure {0} echoes or more.</source>
        <translation>Messen Sie mindestens {0} Echos.</translation>
    </message>
    <message>
        <source>Where there is too little fat to tell its composition, none is given.</source>
        <translation>Wo zu wenig Fett ist, um seine Zusammensetzung zu bestimmen, wird keine angegeben.</translation>
    </message>
    <message>
        <source>Water and fat do not explain these echoes.</source>
        <translation>Wasser und Fett erklären diese Echos nicht.</translation>
    </message>
    <message>
        <source>Check the echo times, and that the images are complex and have signal here.</source>
        <translation>Prüfen Sie die Echozeiten und ob die Bilder komplex sind und hier Signal haben.</translation>
    </message>
    <message>
        <source>The echoes fit almost as well with water and fat swapped.</source>
        <translation>Die Echos passen fast ebenso gut, wenn Wasser und Fett vertauscht sind.</translation>
    </message>
    <message>
        <source>Use more echoes, or larger voxels.</source>
        <translation>Verwenden Sie mehr Echos oder größere Voxel.</translation>
    </message>
    <message>
        <source>{0} echoes from {1:.3g} ms, {2:.3g} ms apart, with one R2*, a phase between odd and even echoes, and no correction for T1. Shifts: {3}.</source>
        <translation>{0} Echos ab {1:.3g} ms im Abstand von {2:.3g} ms, mit einem einzigen R2*, einer Phase zwischen ungeraden und geraden Echos und ohne T1-Korrektur. Verschiebungen: {3}.</translation>
    </message>
    <message>
        <source>Multiplets need the echo time. Correct the scan&apos;s TE (--te-ms).</source>
        <translation>Multipletts brauchen die Echozeit. Korrigieren Sie die TE des Scans (--te-ms).</translation>
    </message>
    <message>
        <source>T1 correction needs TR, which the file does not give. Correct the scan&apos;s TR (--tr-ms), or give no T1.</source>
        <translation>Die T1-Korrektur braucht TR, die in der Datei fehlt. Korrigieren Sie die TR des Scans (--tr-ms), oder geben Sie kein T1 an.</translation>
    </message>
    <message>
        <source>A share of the fatty acids came out negative within its SD, and is held at zero.</source>
        <translation>Ein Anteil der Fettsäuren fiel innerhalb seiner SD negativ aus und wird bei null festgehalten.</translation>
    </message>
    <message>
        <source>The lines are multiplets with their J-evolution, so the T2s should be free of it.</source>
        <translation>Die Linien sind Multipletts mit ihrer J-Evolution; daher sollten die T2-Werte frei von ihr sein.</translation>
    </message>
    <message>
        <source>Saturation leaves {0:.1f} % of water and {1:.1f} % of fat, and is corrected for.</source>
        <translation>Die Sättigung lässt {0:.1f} % des Wassers und {1:.1f} % des Fetts übrig und wird korrigiert.</translation>
    </message>
    <message>
        <source>The first macromolecule entry lies {0:.2f} ppm from its place.</source>
        <translation>Der erste Makromolekül-Eintrag liegt {0:.2f} ppm neben seinem Platz.</translation>
    </message>
    <message>
        <source>The peak method, couplings, T1s and held values do not apply to multi-echo images, and are not used.</source>
        <translation>Das Peak-Verfahren, Kopplungen, T1-Zeiten und festgehaltene Werte gelten nicht für Multi-Echo-Bilder und werden nicht verwendet.</translation>
    </message>
    <message>
        <source>Switch them off.</source>
        <translation>Schalten Sie sie aus.</translation>
    </message>
    <message>
        <source>A fat fraction of {0:.0f} % is impossible.</source>
        <translation>Ein Fettanteil von {0:.0f} % ist unmöglich.</translation>
    </message>
    <message>
        <source>Multi-echo images have one method only, so there is nothing to compare.</source>
        <translation>Für Multi-Echo-Bilder gibt es nur ein Verfahren, also nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>likewise, from this file</source>
        <translation>ebenso, aus dieser Datei</translation>
    </message>
    <message>
        <source>likewise, and draw both fits</source>
        <translation>ebenso, und beide Fits zeichnen</translation>
    </message>
    <message>
        <source>Fit what an LCModel control file describes.</source>
        <translation>Fitten, was eine LCModel-Steuerdatei beschreibt.</translation>
    </message>
    <message>
        <source>fill the folder with FSL-MRS files instead</source>
        <translation>den Ordner stattdessen mit FSL-MRS-Dateien füllen</translation>
    </message>
    <message>
        <source>The column {0} has one unit in its heading and another in line {1}. Remove one.</source>
        <translation>Die Spalte {0} hat eine Einheit in der Überschrift und eine andere in Zeile {1}. Entfernen Sie eine.</translation>
    </message>
    <message>
        <source>These columns of the table are not used: {0}.</source>
        <translation>Diese Spalten der Tabelle werden nicht verwendet: {0}.</translation>
    </message>
    <message>
        <source>The table seems to be in a code page that is not read rightly. Save it as UTF-8.</source>
        <translation>Die Tabelle scheint eine Codepage zu verwenden, die nicht richtig gelesen wird. Speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>Line {0} has both tissue columns and a segmentation. Remove one.</source>
        <translation>Zeile {0} hat sowohl Gewebespalten als auch eine Segmentierung. Entfernen Sie eines von beiden.</translation>
    </message>
    <message>
        <source>Line {0} lacks three numbers or three files for GM, WM and CSF, so they are not used.</source>
        <translation>Zeile {0} hat weder drei Zahlen noch drei Dateien für GM, WM und CSF; die Angaben werden daher nicht verwendet.</translation>
    </message>
    <message>
        <source>The tissue fractions in line {0} must sum to 1, or to 100 %.</source>
        <translation>Die Gewebeanteile in Zeile {0} müssen zusammen 1 oder 100 % ergeben.</translation>
    </message>
    <message>
        <source>{0} is not valid JSON, or its ReferenceSignal does not begin with bids::, so references are found by their names.</source>
        <translation>{0} ist kein gültiges JSON, oder ReferenceSignal beginnt darin nicht mit bids::, daher werden Referenzen anhand ihrer Namen gesucht.</translation>
    </message>
    <message>
        <source>{0} has several references of one kind, and {1} is not used.</source>
        <translation>{0} hat mehrere Referenzen derselben Art, und {1} wird nicht verwendet.</translation>
    </message>
    <message>
        <source>The header has an RxOffset of {0} ppm, which is not applied, since converters differ in its sign. Check the shifts, or give the centre (--centre-ppm).</source>
        <translation>Der Header hat einen RxOffset von {0} ppm, der nicht angewendet wird, da Konverter sein Vorzeichen unterschiedlich setzen. Prüfen Sie die Verschiebungen, oder geben Sie die Mitte an (--centre-ppm).</translation>
    </message>
    <message>
        <source>It is no LCModel control file, which has the namelist $LCMODL.</source>
        <translation>Das ist keine LCModel-Steuerdatei: Eine solche hat die Namelist $LCMODL.</translation>
    </message>
    <message>
        <source>It is for a grid, and only control files of single voxels are read. Open the scanner&apos;s file.</source>
        <translation>Die Datei gilt für ein Gitter; gelesen werden nur Steuerdateien für Einzelvoxel. Öffnen Sie die Datei des Scanners.</translation>
    </message>
    <message>
        <source>It names no FILRAW. Add it.</source>
        <translation>Die Datei nennt kein FILRAW. Fügen Sie es hinzu.</translation>
    </message>
    <message>
        <source>It asks for water scaling or eddy-current correction, but names no FILH2O. Add it.</source>
        <translation>Die Datei verlangt Wasserskalierung oder Wirbelstromkorrektur, nennt aber kein FILH2O. Fügen Sie es hinzu.</translation>
    </message>
    <message>
        <source>FILRAW and FILH2O lead to the same file. Correct their paths.</source>
        <translation>FILRAW und FILH2O führen zur selben Datei. Korrigieren Sie die Pfade.</translation>
    </message>
    <message>
        <source>These settings of the control file have no counterpart, and are not used: {0}.</source>
        <translation>Diese Einstellungen der Steuerdatei haben keine Entsprechung und werden nicht verwendet: {0}.</translation>
    </message>
    <message>
        <source>The spectrum in the COORD file is unlike this one.</source>
        <translation>Das Spektrum in der COORD-Datei ähnelt diesem nicht.</translation>
    </message>
    <message>
        <source>Check that both are of the same scan.</source>
        <translation>Prüfen Sie, ob beide vom selben Scan stammen.</translation>
    </message>
    <message>
        <source>Both fits</source>
        <translation>Beide Fits</translation>
    </message>
    <message>
        <source>A point of the spectrum</source>
        <translation>Ein Punkt des Spektrums</translation>
    </message>
    <message>
        <source>The basis holds {0} twice; the second is fitted as {1}.</source>
        <translation>Die Basis enthält {0} doppelt; der zweite Eintrag wird als {1} gefittet.</translation>
    </message>
    <message>
        <source>Rename or remove one.</source>
        <translation>Benennen Sie einen Eintrag um, oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>The entry {0} looks like {1}, but is not counted in {2}.</source>
        <translation>Der Eintrag {0} sieht aus wie {1}, wird aber nicht zu {2} gezählt.</translation>
    </message>
    <message>
        <source>Give it its usual name (basis --rename), or leave it out.</source>
        <translation>Geben Sie ihm seinen üblichen Namen (basis --rename), oder lassen Sie ihn aus.</translation>
    </message>
    <message>
        <source>Line {0} gives the times of {1} a second time. Remove one.</source>
        <translation>Zeile {0} nennt die Zeiten von {1} ein zweites Mal. Entfernen Sie eine der Zeilen.</translation>
    </message>
    <message>
        <source>The spectrum is from {0:.1f} MHz, but the basis is for {1:.1f} MHz. Use one from this field.</source>
        <translation>Das Spektrum wurde bei {0:.1f} MHz gemessen, die Basis gilt aber für {1:.1f} MHz. Verwenden Sie eines von diesem Feld.</translation>
    </message>
    <message>
        <source>Its real and imaginary parts differ in length. Export it again.</source>
        <translation>Real- und Imaginärteil sind verschieden lang. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>It is no entry of an FSL-MRS basis, which has basis_re, basis_im, basis_dwell, basis_centre and basis_name. Move it out of the folder.</source>
        <translation>Das ist kein Eintrag einer FSL-MRS-Basis: Ein solcher hat basis_re, basis_im, basis_dwell, basis_centre und basis_name. Verschieben Sie die Datei aus dem Ordner.</translation>
    </message>
    <message>
        <source>This command has no option {0}.</source>
        <translation>Dieser Befehl hat keine Option {0}.</translation>
    </message>
    <message>
        <source>{0} takes no value.</source>
        <translation>{0} nimmt keinen Wert.</translation>
    </message>
    <message>
        <source>{0} needs a value.</source>
        <translation>{0} braucht einen Wert.</translation>
    </message>
    <message>
        <source>The options cannot be understood.</source>
        <translation>Die Optionen sind nicht verständlich.</translation>
    </message>
    <message>
        <source>what a MATLAB array holds</source>
        <translation>was ein MATLAB-Array enthält</translation>
    </message>
    <message>
        <source>an image of the same session, to show the voxel on in the report and the project</source>
        <translation>ein Bild derselben Sitzung, auf dem das Voxel im Bericht und im Projekt gezeigt wird</translation>
    </message>
    <message>
        <source>also write report.html on the study, and a report for each scan that is analysed</source>
        <translation>auch report.html zur Studie und einen Bericht für jeden analysierten Scan schreiben</translation>
    </message>
    <message>
        <source>This is an edited scan with {0} sub-spectra. Fit it as edited, or take its OFF spectrum (fit or process --editing off).</source>
        <translation>Dies ist ein editierter Scan mit {0} Teilspektren. Fitten Sie ihn als editiert, oder nehmen Sie sein OFF-Spektrum (fit oder process --editing off).</translation>
    </message>
    <message>
        <source>The data hold {0} spectra. Choose one (--spectrum, or convert --spectrum beforehand), fit each (fit --each), or combine them (process).</source>
        <translation>Die Daten enthalten {0} Spektren. Wählen Sie eines (--spectrum, oder vorher convert --spectrum), fitten Sie jedes (fit --each), oder kombinieren Sie sie (process).</translation>
    </message>
    <message>
        <source>The tissue fractions in line {0} are not all numbers: {1}. Correct them.</source>
        <translation>Die Gewebeanteile in Zeile {0} sind nicht alle Zahlen: {1}. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Ohne Gruppe</translation>
    </message>
    <message>
        <source>to {0}</source>
        <translation>zu {0}</translation>
    </message>
    <message>
        <source>Signal, scaled to its peak</source>
        <translation>Signal, auf sein Maximum skaliert</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>{0}: mean ± SD (n)</source>
        <translation>{0}: Mittel ± SD (n)</translation>
    </message>
    <message>
        <source>Each scan, and the group&apos;s mean ± SD</source>
        <translation>Jeder Scan sowie Mittel ± SD der Gruppe</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Mittel ± SD</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>In the means</source>
        <translation>In den Mittelwerten</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Residua report on a study</source>
        <translation>Residua-Bericht zu einer Studie</translation>
    </message>
    <message>
        <source>{0} scans, of which {1} are flagged and {2} are in the means.</source>
        <translation>Scans: {0}, davon markiert: {1}, in den Mittelwerten: {2}.</translation>
    </message>
    <message>
        <source>Flagged scans</source>
        <translation>Markierte Scans</translation>
    </message>
    <message>
        <source>Slices of one scan are not independent, so there are no statistics.</source>
        <translation>Schichten einer Messung sind nicht unabhängig, daher gibt es keine Statistik.</translation>
    </message>
    <message>
        <source>Choose the protocol (fit --protocol).</source>
        <translation>Wählen Sie das Protokoll (fit --protocol).</translation>
    </message>
    <message>
        <source>An edited fit takes two or four 1H sub-spectra of one voxel, and these data hold {0} spectra. Other schemes can be exported from the workbench (File &gt; Export &gt; Processed data).</source>
        <translation>Ein editierter Fit braucht zwei oder vier 1H-Teilspektren eines Voxels, und diese Daten enthalten {0} Spektren. Andere Schemata lassen sich aus der Arbeitsumgebung exportieren (Datei &gt; Export &gt; Verarbeitete Daten).</translation>
    </message>
    <message>
        <source>Maps by filter diagonalisation need named lines. Assign EMCL and IMCL (fdm --muscle).</source>
        <translation>Karten aus der Filterdiagonalisierung brauchen benannte Linien. Ordnen Sie EMCL und IMCL zu (fdm --muscle).</translation>
    </message>
    <message>
        <source>Its DICOM structure is damaged or cut short. Copy or export it again.</source>
        <translation>Die DICOM-Struktur ist beschädigt oder unvollständig. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>There is not enough memory for this job. Close other programs, or split the data.</source>
        <translation>Der Speicher reicht für diese Aufgabe nicht aus. Schließen Sie andere Programme, oder teilen Sie die Daten auf.</translation>
    </message>
    <message>
        <source>Cannot use {0}: {1}. Check the path and its permissions.</source>
        <translation>{0} kann nicht verwendet werden: {1}. Prüfen Sie den Pfad und seine Zugriffsrechte.</translation>
    </message>
    <message>
        <source>a folder</source>
        <translation>Ein Ordner</translation>
    </message>
    <message>
        <source>The system refused a request: {0}. Close other programs, and try again.</source>
        <translation>Das System hat eine Anforderung abgelehnt: {0}. Schließen Sie andere Programme, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Residua met a case that it does not handle, and gives no result. Please report it with the settings.</source>
        <translation>Residua ist auf einen Fall gestoßen, den es nicht behandelt, und liefert kein Ergebnis. Bitte melden Sie ihn mit den Einstellungen.</translation>
    </message>
    <message>
        <source>The array in {0} may hold k-space or the voxels of an image.</source>
        <translation>Das Array in {0} kann den k-Raum oder die Voxel eines Bildes enthalten.</translation>
    </message>
    <message>
        <source>Its header extension or JSON sidecar is not valid NIfTI-MRS ({0}). Export it again.</source>
        <translation>Die Header-Erweiterung oder die JSON-Begleitdatei ist kein gültiges NIfTI-MRS ({0}). Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>A Pulseq scan does not record its times, its voxel or its encoding, so each readout is taken as a transient. Give the sequence, TE and TR from its .seq file.</source>
        <translation>Ein Pulseq-Scan speichert weder seine Zeiten noch sein Voxel noch seine Kodierung; daher gilt jede Auslesung als Transient. Geben Sie Sequenz, TE und TR aus seiner .seq-Datei an.</translation>
    </message>
    <message>
        <source>the JSON breaks off or has a slip at byte {0}</source>
        <translation>das JSON bricht bei Byte {0} ab oder hat dort einen Fehler</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is missing</source>
        <translation>„{0}“ fehlt</translation>
    </message>
    <message>
        <source>a value is of the wrong kind, or out of range</source>
        <translation>ein Wert hat den falschen Typ oder liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Make it again with the step &apos;Mirror the spectrum&apos; (--conjugate).</source>
        <translation>Erstellen Sie es erneut mit dem Schritt „Spektrum spiegeln“ (--conjugate).</translation>
    </message>
    <message>
        <source>For a real scan, choose typical ones (fit --pulses): Glu and Gln depend on it.</source>
        <translation>Wählen Sie für eine echte Messung typische (fit --pulses): Glu und Gln hängen davon ab.</translation>
    </message>
    <message>
        <source>Switch on &apos;Infer what the header lacks&apos;, or give the sequence and TE (--sequence, --te-ms).</source>
        <translation>Schalten Sie „Fehlende Angaben ableiten“ ein, oder geben Sie Sequenz und TE an (--sequence, --te-ms).</translation>
    </message>
    <message>
        <source>Add the step &apos;Mirror the spectrum&apos; (--conjugate).</source>
        <translation>Fügen Sie den Schritt „Spektrum spiegeln“ hinzu (--conjugate).</translation>
    </message>
    <message>
        <source>The water reference holds {0} spectra. Combine and average them first (process).</source>
        <translation>Die Wasserreferenz enthält {0} Spektren. Kombinieren und mitteln Sie sie zuerst (process).</translation>
    </message>
    <message>
        <source>Neither the header nor NAA tells which of the {0} sub-spectra is OFF. In the workbench, switch this step off and choose it under Spectrum.</source>
        <translation>Weder der Header noch NAA verrät, welches der {0} Teilspektren OFF ist. Schalten Sie in der Arbeitsumgebung diesen Schritt aus, und wählen Sie es unter Spektrum.</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Multiplet</source>
        <translation>Multiplett</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Ratio in grey matter</source>
        <translation>Verhältnis in grauer Subst.</translation>
    </message>
    <message>
        <source>Ratio in white matter</source>
        <translation>Verhältnis in weißer Subst.</translation>
    </message>
    <message>
        <source>In grey matter</source>
        <translation>In grauer Subst.</translation>
    </message>
    <message>
        <source>In white matter</source>
        <translation>In weißer Subst.</translation>
    </message>
    <message>
        <source>Grey matter</source>
        <translation>Graue Subst.</translation>
    </message>
    <message>
        <source>White matter</source>
        <translation>Weiße Subst.</translation>
    </message>
    <message>
        <source>CSF</source>
        <translation>Liquor</translation>
    </message>
    <message>
        <source>Free parameters</source>
        <translation>Freie Parameter</translation>
    </message>
    <message>
        <source>Gaussian width</source>
        <translation>Gauß-Breite</translation>
    </message>
    <message>
        <source>Inversion efficiency</source>
        <translation>Inversionseffizienz</translation>
    </message>
    <message>
        <source>Chain length</source>
        <translation>Kettenlänge</translation>
    </message>
    <message>
        <source>Fat fraction</source>
        <translation>Fettanteil</translation>
    </message>
    <message>
        <source>To water</source>
        <translation>Zu Wasser</translation>
    </message>
    <message>
        <source>To creatine</source>
        <translation>Zu Kreatin</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>K-space sampled</source>
        <translation>k-Raum abgetastet</translation>
    </message>
    <message>
        <source>Virtual coils</source>
        <translation>Virt. Spulen</translation>
    </message>
    <message>
        <source>Lipid rank</source>
        <translation>Lipidrang</translation>
    </message>
    <message>
        <source>NAA in the lipid space</source>
        <translation>NAA im Lipidraum</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Error of the NAA map</source>
        <translation>Fehler der NAA-Karte</translation>
    </message>
    <message>
        <source>Width of water</source>
        <translation>Wasserbreite</translation>
    </message>
    <message>
        <source>Reported SD</source>
        <translation>Angegebene SD</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Übrig</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Mean A</source>
        <translation>Mittel A</translation>
    </message>
    <message>
        <source>Mean B</source>
        <translation>Mittel B</translation>
    </message>
    <message>
        <source>B − A</source>
        <translation>B − A</translation>
    </message>
    <message>
        <source>p, paired t</source>
        <translation>p, t gepaart</translation>
    </message>
    <message>
        <source>p, Mann-Whitney</source>
        <translation>p, Mann-Whitney</translation>
    </message>
    <message>
        <source>Test-retest</source>
        <translation>Test-Retest</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>Molality</source>
        <translation>Molalität</translation>
    </message>
    <message>
        <source>Subtraction artefact</source>
        <translation>Subtraktionsartefakt</translation>
    </message>
    <message>
        <source>LCModel&apos;s ratio</source>
        <translation>LCModel-Verhältnis</translation>
    </message>
    <message>
        <source>LCModel&apos;s concentration</source>
        <translation>LCModel-Konzentration</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzug</translation>
    </message>
    <message>
        <source>Baseline per ppm</source>
        <translation>Basislinie pro ppm</translation>
    </message>
    <message>
        <source>voxel {0}</source>
        <translation>Voxel {0}</translation>
    </message>
    <message>
        <source>{0} transients</source>
        <translation>{0} Transienten</translation>
    </message>
    <message>
        <source>{0} points at {1:.6g} Hz</source>
        <translation>{0} Punkte bei {1:.6g} Hz</translation>
    </message>
    <message>
        <source>AMARES</source>
        <translation>AMARES</translation>
    </message>
    <message>
        <source>linear combination of basis spectra</source>
        <translation>Linearkombination von Basisspektren</translation>
    </message>
    <message>
        <source>removal of residual metabolite peaks</source>
        <translation>Entfernung der Restpeaks von Metaboliten</translation>
    </message>
    <message>
        <source>a fit of the triglyceride model</source>
        <translation>einen Fit des Triglyceridmodells</translation>
    </message>
    <message>
        <source>filter diagonalisation</source>
        <translation>Filterdiagonalisierung</translation>
    </message>
    <message>
        <source>a joint fit over echo and inversion times</source>
        <translation>einen gemeinsamen Fit über Echo- und Inversionszeiten</translation>
    </message>
    <message>
        <source>model-based reconstruction</source>
        <translation>modellbasierte Rekonstruktion</translation>
    </message>
    <message>
        <source>measuring the spectrum&apos;s quality</source>
        <translation>Messung der Qualität des Spektrums</translation>
    </message>
    <message>
        <source>linear combination of the edited spectra</source>
        <translation>Linearkombination der editierten Spektren</translation>
    </message>
    <message>
        <source>The data were simulated ({0}).</source>
        <translation>Die Daten wurden simuliert ({0}).</translation>
    </message>
    <message>
        <source>The data were acquired with these parameters: {0}.</source>
        <translation>Die Daten wurden mit diesen Parametern aufgenommen: {0}.</translation>
    </message>
    <message>
        <source>They were analysed in Residua {0} by {1}.</source>
        <translation>Sie wurden in Residua {0} durch {1} analysiert.</translation>
    </message>
    <message>
        <source>The processing steps were: {0}.</source>
        <translation>Die Verarbeitungsschritte waren: {0}.</translation>
    </message>
    <message>
        <source>See Methods.</source>
        <translation>Siehe Methoden.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Grafiken</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>A value marked ! is on a bound, or is undetermined if it has no SD.</source>
        <translation>Ein mit ! markierter Wert liegt an einer Grenze oder ist, wenn er keine SD hat, unbestimmt.</translation>
    </message>
    <message>
        <source>Signal ({0})</source>
        <translation>Signal ({0})</translation>
    </message>
    <message>
        <source>The FID has {0} points, and this job takes at most {1}. Shorten it with the step that truncates (process --points).</source>
        <translation>Der FID hat {0} Punkte, und diese Aufgabe nimmt höchstens {1}. Verkürzen Sie ihn mit dem Schritt „Kürzen“ (process --points).</translation>
    </message>
    <message>
        <source>The echoes turn the other way: their mirror image fits far better. Add the step &apos;Mirror the spectrum&apos; (--conjugate).</source>
        <translation>Die Echos drehen andersherum: Ihr Spiegelbild passt weit besser. Fügen Sie den Schritt „Spektrum spiegeln“ hinzu (--conjugate).</translation>
    </message>
    <message>
        <source>In liver or muscle it is nearer 30 ms: take the liver preset (tg --liver), or enter it.</source>
        <translation>In Leber oder Muskel liegt es eher bei 30 ms: Nehmen Sie die Leber-Vorgabe (tg --liver), oder geben Sie es ein.</translation>
    </message>
    <message>
        <source>The metabolites lie {0:+.2f} ppm from their places, beyond the search.</source>
        <translation>Die Metaboliten liegen {0:+.2f} ppm neben ihren Positionen, außerhalb der Suche.</translation>
    </message>
    <message>
        <source>Add the step &apos;Shift&apos; (--shift-ppm {0:.2f}).</source>
        <translation>Fügen Sie den Schritt „Verschiebung“ hinzu (--shift-ppm {0:.2f}).</translation>
    </message>
    <message>
        <source>A signal at {0:.2f} ppm that the basis lacks has been counted as a metabolite, and distorts the ratio of {1} to creatine.</source>
        <translation>Ein Signal bei {0:.2f} ppm, das der Basis fehlt, wurde als Metabolit gezählt und verfälscht das Verhältnis von {1} zu Kreatin.</translation>
    </message>
    <message>
        <source>Add the compound to the basis, or check that the basis suits the sequence.</source>
        <translation>Fügen Sie die Substanz der Basis hinzu oder prüfen Sie, ob die Basis zur Sequenz passt.</translation>
    </message>
    <message>
        <source>All scans</source>
        <translation>Alle Scans</translation>
    </message>
    <message>
        <source>Ratio of widths</source>
        <translation>Verhältnis der Breiten</translation>
    </message>
    <message>
        <source>Difference of widths</source>
        <translation>Differenz der Breiten</translation>
    </message>
    <message>
        <source>Ratio of amplitudes</source>
        <translation>Verhältnis der Amplituden</translation>
    </message>
    <message>
        <source>Difference of phases</source>
        <translation>Differenz der Phasen</translation>
    </message>
    <message>
        <source>J-difference editing</source>
        <translation>J-Differenz-Editierung</translation>
    </message>
    <message>
        <source>Residue (MM), moved down</source>
        <translation>Rest (MM), nach unten versetzt</translation>
    </message>
    <message>
        <source>There is Glx but hardly any singlet, as in the difference spectrum of an edited scan.</source>
        <translation>Es gibt Glx, aber kaum ein Singulett, wie im Differenzspektrum eines editierten Scans.</translation>
    </message>
    <message>
        <source>The largest singlet, at 3.0 ppm, is counted as creatine, but {0:.0f} % of creatine&apos;s peak at 3.9 ppm is missing. All ratios may be too low.</source>
        <translation>Das größte Singulett, bei 3,0 ppm, wird als Kreatin gezählt, aber {0:.0f} % des Kreatin-Peaks bei 3,9 ppm fehlen. Alle Verhältnisse können zu niedrig sein.</translation>
    </message>
    <message>
        <source>Look for another signal at 3.0 ppm. If the water suppression reaches 3.9 ppm, the ratios stand.</source>
        <translation>Suchen Sie nach einem anderen Signal bei 3,0 ppm. Reicht die Wasserunterdrückung bis 3,9 ppm, so gelten die Verhältnisse.</translation>
    </message>
    <message>
        <source>a table of ppm and t2_ms, in-vivo, in-vitro, liver or none; the default is in-vivo, and none for stepwise</source>
        <translation>eine Tabelle mit ppm und t2_ms, in-vivo, in-vitro, liver oder none; Standard ist in-vivo, bei stepwise none</translation>
    </message>
    <message>
        <source>The folder holds no scan that Residua knows. Name a file in it. For a study, a BIDS folder needs its dataset_description.json.</source>
        <translation>Der Ordner enthält keinen Scan, den Residua kennt. Nennen Sie eine Datei darin. Für eine Studie braucht ein BIDS-Ordner seine dataset_description.json.</translation>
    </message>
    <message>
        <source>Look for what the model lacks; the SDs may not cover it.</source>
        <translation>Suchen Sie, was dem Modell fehlt; die SDs erfassen es vielleicht nicht.</translation>
    </message>
    <message>
        <source>Simulated scans: {0}.</source>
        <translation>Simulierte Scans: {0}.</translation>
    </message>
    <message>
        <source>also fit maps</source>
        <translation>auch Karten anpassen</translation>
    </message>
    <message>
        <source>pairs of reconstructions with added noise, for the CRLBs of maps; 1 by default</source>
        <translation>Paare von Rekonstruktionen mit zugefügtem Rauschen, für die CRLBs der Karten; Standard 1</translation>
    </message>
    <message>
        <source>also list the parts of each SD; --json always has them</source>
        <translation>auch die Anteile jeder SD auflisten; --json enthält sie immer</translation>
    </message>
    <message>
        <source>first learn the MM shape, baseline stiffness and shifts from all scans, and hold them in each</source>
        <translation>zuerst MM-Form, Steifheit der Basislinie und Verschiebungen aus allen Messungen lernen und in jeder festhalten</translation>
    </message>
    <message>
        <source>Make maps, and keep the reconstruction&apos;s _noise file beside its spectra or propagate the noise.</source>
        <translation>Erstellen Sie Karten, und lassen Sie die _noise-Datei der Rekonstruktion neben ihren Spektren oder pflanzen Sie das Rauschen fort.</translation>
    </message>
    <message>
        <source>Only a fit of metabolites can learn its model.</source>
        <translation>Nur eine Anpassung von Metaboliten kann ihr Modell lernen.</translation>
    </message>
    <message>
        <source>A model is learnt from at least {0} single voxels of one protocol whose fits can be trusted, and there are fewer. Add scans, or run the study without learning.</source>
        <translation>Ein Modell wird aus mindestens {0} Einzelvoxeln eines Protokolls mit vertrauenswürdiger Anpassung gelernt, und es sind weniger. Fügen Sie Messungen hinzu, oder werten Sie die Studie ohne Lernen aus.</translation>
    </message>
    <message>
        <source>The transients were resampled, but no amount is determined well enough to check its CRLB.</source>
        <translation>Die Transienten wurden resampelt, aber keine Menge ist gut genug bestimmt, um ihre CRLB zu prüfen.</translation>
    </message>
    <message>
        <source>The CRLBs are {0:.2f} times the scatter over {1} resamplings of {2} transients.</source>
        <translation>Die CRLBs sind das {0:.2f}-Fache der Streuung über {1} Resamplings von {2} Transienten.</translation>
    </message>
    <message>
        <source>The results scatter {0:.2g} times as much between transients as the CRLBs say.</source>
        <translation>Die Ergebnisse streuen zwischen den Transienten {0:.2g}-mal so stark, wie die CRLBs angeben.</translation>
    </message>
    <message>
        <source>Look for motion or drift, and report the scatter in place of the CRLB.</source>
        <translation>Suchen Sie nach Bewegung oder Drift, und geben Sie die Streuung statt der CRLB an.</translation>
    </message>
    <message>
        <source>The CRLBs were not checked by resampling, which needs at least {0} transients that are averaged.</source>
        <translation>Die CRLBs wurden nicht durch Resampling geprüft; dazu braucht es mindestens {0} Transienten, die gemittelt werden.</translation>
    </message>
    <message>
        <source>There can be from 0 to {0} replicas.</source>
        <translation>Es sind 0 bis {0} Replikate möglich.</translation>
    </message>
    <message>
        <source>These are draws of a reconstruction&apos;s noise, not its spectra.</source>
        <translation>Dies sind Ziehungen des Rauschens einer Rekonstruktion, nicht ihre Spektren.</translation>
    </message>
    <message>
        <source>The CRLBs are the change under noise that was added to k-space (draws: {0}), averaged over about {1:.1f} voxels in each direction. Neither they nor the SDs hold the bias of the regularisation.</source>
        <translation>Die CRLBs sind die Änderung durch Rauschen, das dem k-Raum zugefügt wurde (Ziehungen: {0}), gemittelt über etwa {1:.1f} Voxel in jeder Richtung. Weder sie noch die SDs enthalten die Verzerrung durch die Regularisierung.</translation>
    </message>
    <message>
        <source>The recipe&apos;s learnt model is for another protocol or other settings, so this scan is fitted without it.</source>
        <translation>Das gelernte Modell des Rezepts gilt für ein anderes Protokoll oder andere Einstellungen; diese Messung wird daher ohne es angepasst.</translation>
    </message>
    <message>
        <source>Do not pool it with scans that have the model. Learn again, from at least three scans like this one.</source>
        <translation>Fassen Sie sie nicht mit Messungen zusammen, die das Modell haben. Lernen Sie erneut, aus mindestens drei Messungen wie dieser.</translation>
    </message>
    <message>
        <source>Forget the learnt model</source>
        <translation>Gelerntes Modell vergessen</translation>
    </message>
    <message>
        <source>The shape of the macromolecules, the baseline&apos;s stiffness and the compounds&apos; shifts were learnt from {0} scans, blind to their groups, and are held.</source>
        <translation>Die Form der Makromoleküle, die Steifheit der Basislinie und die Verschiebungen der Stoffe wurden aus {0} Messungen gelernt, blind für deren Gruppen, und werden festgehalten.</translation>
    </message>
    <message>
        <source>The firmness must be from 1 to 10.</source>
        <translation>Die Festigkeit muss zwischen 1 und 10 liegen.</translation>
    </message>
    <message>
        <source>The SDs of the water scaling must not be negative.</source>
        <translation>Die SDs der Wasserskalierung dürfen nicht negativ sein.</translation>
    </message>
    <message>
        <source>CRLB, through the reconstruction</source>
        <translation>CRLB, durch die Rekonstruktion</translation>
    </message>
    <message>
        <source>These maps were saved with their SDs alone, so they have no CRLBs.</source>
        <translation>Diese Karten wurden nur mit ihren SDs gespeichert und haben daher keine CRLBs.</translation>
    </message>
    <message>
        <source>Fit them again.</source>
        <translation>Passen Sie sie erneut an.</translation>
    </message>
    <message>
        <source>A CRLB marked † is small partly because a prior holds the value.</source>
        <translation>Eine mit † markierte CRLB ist zum Teil deshalb klein, weil Vorwissen den Wert hält.</translation>
    </message>
    <message>
        <source>The CRLB is what noise alone does: use it for quality limits and to compare scans of one protocol. The SD (±) adds the errors of the model: use it to compare with the truth or with other protocols.</source>
        <translation>Die CRLB ist die Wirkung des Rauschens allein: Nutzen Sie sie für Qualitätsgrenzen und zum Vergleich von Messungen eines Protokolls. Die SD (±) enthält auch die Fehler des Modells: Nutzen Sie sie zum Vergleich mit der Wahrheit oder mit anderen Protokollen.</translation>
    </message>
    <message>
        <source>The squares of the parts add up to that of the SD.</source>
        <translation>Die Quadrate der Anteile ergeben zusammen das der SD.</translation>
    </message>
    <message>
        <source>Noise (CRLB)</source>
        <translation>Rauschen (CRLB)</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Fehlanpassung</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Makromoleküle</translation>
    </message>
    <message>
        <source>Line shape</source>
        <translation>Linienform</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulse</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>Vorwissen</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Tissue fractions</source>
        <translation>Gewebeanteile</translation>
    </message>
    <message>
        <source>Scan longer, or use a larger voxel.</source>
        <translation>Messen Sie länger, oder nehmen Sie ein größeres Voxel.</translation>
    </message>
    <message>
        <source>Find what the residual holds, and add it to the model.</source>
        <translation>Finden Sie, was das Residuum enthält, und fügen Sie es dem Modell hinzu.</translation>
    </message>
    <message>
        <source>Measure the macromolecules, or let the study learn them.</source>
        <translation>Messen Sie die Makromoleküle, oder lassen Sie die Studie sie lernen.</translation>
    </message>
    <message>
        <source>Suppress water and outer lipid better, or measure the macromolecules.</source>
        <translation>Unterdrücken Sie Wasser und äußeres Lipid besser, oder messen Sie die Makromoleküle.</translation>
    </message>
    <message>
        <source>Shim better, correct eddy currents, or use ratios.</source>
        <translation>Shimmen Sie besser, korrigieren Sie Wirbelströme, oder nutzen Sie Verhältnisse.</translation>
    </message>
    <message>
        <source>Simulate the basis with the scanner&apos;s own sequence, TE and pulses.</source>
        <translation>Simulieren Sie die Basis mit Sequenz, TE und Pulsen des Scanners.</translation>
    </message>
    <message>
        <source>Only a higher SNR or better resolved lines let the data decide.</source>
        <translation>Nur ein höheres SNR oder besser aufgelöste Linien lassen die Daten entscheiden.</translation>
    </message>
    <message>
        <source>Give the water content of this tissue.</source>
        <translation>Geben Sie den Wassergehalt dieses Gewebes an.</translation>
    </message>
    <message>
        <source>Use a shorter TE and a longer TR, or measure the relaxation times.</source>
        <translation>Nehmen Sie ein kürzeres TE und ein längeres TR, oder messen Sie die Relaxationszeiten.</translation>
    </message>
    <message>
        <source>Give the voxel&apos;s tissue fractions, from a good segmentation.</source>
        <translation>Geben Sie die Gewebeanteile des Voxels aus einer guten Segmentierung an.</translation>
    </message>
    <message>
        <source>Reported CRLB</source>
        <translation>Angegebene CRLB</translation>
    </message>
    <message>
        <source>The Cramér-Rao lower bounds (CRLB) give the effect of noise alone on this fit, with any priors in force.</source>
        <translation>Die Cramér-Rao-Untergrenzen (CRLB) geben die Wirkung des Rauschens allein auf diesen Fit an, mit allen geltenden Priors.</translation>
    </message>
    <message>
        <source>The SDs also include these errors: {0}.</source>
        <translation>Die SDs enthalten außerdem diese Fehler: {0}.</translation>
    </message>
    <message>
        <source>give each spectrum only a free constant</source>
        <translation>jedem Spektrum nur eine freie Konstante geben</translation>
    </message>
    <message>
        <source>use soft ratios between metabolites, as &apos;fit&apos; does</source>
        <translation>weiche Verhältnisse zwischen Metaboliten verwenden, wie bei &apos;fit&apos;</translation>
    </message>
    <message>
        <source>your own basis; repeat it for each echo time</source>
        <translation>eigene Basis; für jede Echozeit wiederholen</translation>
    </message>
    <message>
        <source>a water reference, for concentrations in mM</source>
        <translation>eine Wasserreferenz, für Konzentrationen in mM</translation>
    </message>
    <message>
        <source>List the rules by which fits are judged.</source>
        <translation>Die Regeln auflisten, nach denen Fits beurteilt werden.</translation>
    </message>
    <message>
        <source>This transient was rejected.</source>
        <translation>Dieser Transient wurde verworfen.</translation>
    </message>
    <message>
        <source>Switch that step off to fit it.</source>
        <translation>Schalten Sie diesen Schritt aus, um ihn zu fitten.</translation>
    </message>
    <message>
        <source>With lines {0:.1f} Hz wide, this looks like a phantom, so it was fitted as one.</source>
        <translation>Mit {0:.1f} Hz breiten Linien sieht dies wie ein Phantom aus und wurde als solches gefittet.</translation>
    </message>
    <message>
        <source>Broad signals are a background that the SDs include.</source>
        <translation>Breite Signale sind ein Untergrund, den die SDs einschließen.</translation>
    </message>
    <message>
        <source>The transients differ in size by {0:.0f} %, so they may be a series and no repeats, as in diffusion. Fit each (--each).</source>
        <translation>Die Transienten unterscheiden sich in der Größe um {0:.0f} %; sie könnten eine Serie statt Wiederholungen sein, wie bei Diffusion. Fitten Sie jeden (--each).</translation>
    </message>
    <message>
        <source>Successive transients differ from the rest by up to {0:.0f} %, as in a time course or after a movement.</source>
        <translation>Aufeinanderfolgende Transienten weichen um bis zu {0:.0f} % von den übrigen ab, wie in einem Zeitverlauf oder nach einer Bewegung.</translation>
    </message>
    <message>
        <source>The header names no sequence, so {0} is assumed.</source>
        <translation>Der Header nennt keine Sequenz, daher wird {0} angenommen.</translation>
    </message>
    <message>
        <source>None of the bases states TE {0:g} ms. Give one for each echo time, or let them be simulated.</source>
        <translation>Keine der Basen nennt TE {0:g} ms. Geben Sie eine für jede Echozeit an, oder lassen Sie sie simulieren.</translation>
    </message>
    <message>
        <source>The bases have no entries of their own for {0}.</source>
        <translation>Die Basen haben keine eigenen Einträge für {0}.</translation>
    </message>
    <message>
        <source>No group holds these entries of the bases, so they are not fitted: {0}.</source>
        <translation>Keine Gruppe enthält diese Einträge der Basen, daher werden sie nicht gefittet: {0}.</translation>
    </message>
    <message>
        <source>Add them to a group if the sample has them.</source>
        <translation>Fügen Sie sie einer Gruppe hinzu, wenn die Probe sie enthält.</translation>
    </message>
    <message>
        <source>The basis for TE {0:g} ms lacks {1}, which the first has.</source>
        <translation>Der Basis für TE {0:g} ms fehlt {1}, das die erste hat.</translation>
    </message>
    <message>
        <source>The residual peaks were found {0:+.2f} ppm from their places, so their bounds were moved.</source>
        <translation>Die Restpeaks wurden {0:+.2f} ppm neben ihren Plätzen gefunden, daher wurden ihre Grenzen verschoben.</translation>
    </message>
    <message>
        <source>1 by default; more makes the amounts repeat better, at the risk of a bias</source>
        <translation>standardmäßig 1; mehr lässt die Mengen weniger streuen, kann sie aber verzerren</translation>
    </message>
    <message>
        <source>The draws of a reconstruction&apos;s noise have another size than its data.</source>
        <translation>Die Rauschziehungen einer Rekonstruktion haben eine andere Größe als ihre Daten.</translation>
    </message>
    <message>
        <source>Cannot start {0}: {1}. Check the installation.</source>
        <translation>{0} lässt sich nicht starten: {1}. Prüfen Sie die Installation.</translation>
    </message>
    <message>
        <source>exit status {0}</source>
        <translation>Exit-Status {0}</translation>
    </message>
    <message>
        <source>{0} ended before the batch was done ({1}). Run the batch again.</source>
        <translation>{0} endete, bevor der Stapel fertig war ({1}). Führen Sie den Stapel erneut aus.</translation>
    </message>
    <message>
        <source>Residua crashed on this scan ({0}). Unless memory ran out, please report it with the settings.</source>
        <translation>Residua ist bei dieser Messung abgestürzt ({0}). Falls nicht der Speicher ausging, melden Sie es bitte mit den Einstellungen.</translation>
    </message>
    <message>
        <source>for batch itself, which does its scans in a second process</source>
        <translation>für batch selbst, das seine Messungen in einem zweiten Prozess auswertet</translation>
    </message>
    <message>
        <source>The macromolecules were grouped at this scan&apos;s own troughs, so a group of the same number may span other shifts in another scan.</source>
        <translation>Die Makromoleküle wurden an den Tälern dieser Messung gruppiert; eine Gruppe gleicher Nummer kann in einer anderen Messung andere Verschiebungen umfassen.</translation>
    </message>
    <message>
        <source>To compare groups between scans, drag a border or save the model, which holds them.</source>
        <translation>Um Gruppen zwischen Messungen zu vergleichen, ziehen Sie eine Grenze oder speichern Sie das Modell; das hält sie fest.</translation>
    </message>
    <message>
        <source>such as &apos;PCr.amplitude = full - drop * exp(-t / tau)&apos;; may be repeated</source>
        <translation>etwa &apos;PCr.amplitude = full - drop * exp(-t / tau)&apos;; wiederholbar</translation>
    </message>
    <message>
        <source>a text with one such statement on each line</source>
        <translation>ein Text mit einer solchen Anweisung je Zeile</translation>
    </message>
    <message>
        <source>--blocks-s takes two numbers: the seconds of rest and of the task.</source>
        <translation>--blocks-s erwartet zwei Zahlen: die Sekunden der Ruhe und der Aufgabe.</translation>
    </message>
    <message>
        <source>--no-drift takes frequency, phase or width.</source>
        <translation>--no-drift erwartet frequency, phase oder width.</translation>
    </message>
    <message>
        <source>--{0} does not apply to this model, which is of peaks if --preset or --prior is given.</source>
        <translation>--{0} gilt nicht für dieses Modell, das mit --preset oder --prior aus Peaks besteht.</translation>
    </message>
    <message>
        <source>a ready-made law, whose statements --law replaces: {0}</source>
        <translation>ein fertiges Gesetz, dessen Anweisungen --law ersetzt: {0}</translation>
    </message>
    <message>
        <source>print the law as text, and fit nothing</source>
        <translation>das Gesetz als Text ausgeben und nichts fitten</translation>
    </message>
    <message>
        <source>also fit the law with this changed, and compare the two; may be repeated</source>
        <translation>das Gesetz auch mit dieser Änderung fitten und beide vergleichen; wiederholbar</translation>
    </message>
    <message>
        <source>a column for each variable, and a row for each spectrum</source>
        <translation>eine Spalte je Variable und eine Zeile je Spektrum</translation>
    </message>
    <message>
        <source>a BIDS events table; each kind of event is a variable</source>
        <translation>eine BIDS-Ereignistabelle; jede Ereignisart ist eine Variable</translation>
    </message>
    <message>
        <source>the seconds of rest and of a task, which alternate; the variable is stimulus</source>
        <translation>die Sekunden von Ruhe und Aufgabe, die sich abwechseln; die Variable heißt stimulus</translation>
    </message>
    <message>
        <source>convolve events and tasks with the haemodynamic response</source>
        <translation>Ereignisse und Aufgaben mit der hämodynamischen Antwort falten</translation>
    </message>
    <message>
        <source>the first spectrum that is used, counted from 1</source>
        <translation>das erste verwendete Spektrum, ab 1 gezählt</translation>
    </message>
    <message>
        <source>the last one</source>
        <translation>das letzte</translation>
    </message>
    <message>
        <source>average blocks of N successive spectra</source>
        <translation>Blöcke von N aufeinanderfolgenden Spektren mitteln</translation>
    </message>
    <message>
        <source>average N successive spectra, starting at each</source>
        <translation>ab jedem Spektrum N aufeinanderfolgende mitteln</translation>
    </message>
    <message>
        <source>average or keep the repeats of a condition; auto averages if the header has conditions</source>
        <translation>Wiederholungen einer Bedingung mitteln oder behalten; auto mittelt, wenn der Header Bedingungen hat</translation>
    </message>
    <message>
        <source>hold the frequency, the phase or the width the same in all spectra</source>
        <translation>Frequenz, Phase oder Breite in allen Spektren gleich halten</translation>
    </message>
    <message>
        <source>save the values of each spectrum</source>
        <translation>die Werte jedes Spektrums speichern</translation>
    </message>
    <message>
        <source>Fit spectra that change by a law, such as a recovery, a task or diffusion.</source>
        <translation>Spektren fitten, die sich nach einem Gesetz ändern, etwa bei Erholung, Aufgabe oder Diffusion.</translation>
    </message>
    <message>
        <source>the number of its lines; 64 by default</source>
        <translation>die Zahl seiner Linien; standardmäßig 64</translation>
    </message>
    <message>
        <source>its first and its last line</source>
        <translation>seine erste und seine letzte Linie</translation>
    </message>
    <message>
        <source>report a formula of the peaks, such as &apos;3*PCr/GATP&apos;; may be repeated</source>
        <translation>eine Formel der Peaks ausgeben, etwa &apos;3*PCr/GATP&apos;; wiederholbar</translation>
    </message>
    <message>
        <source>The spectra differ in {0}, so they cannot be averaged. Fit them under a law (dynamic), choose one (--spectrum), or fit each (--each).</source>
        <translation>Die Spektren unterscheiden sich in {0} und lassen sich daher nicht mitteln. Fitten Sie sie unter einem Gesetz (dynamic), wählen Sie eines (--spectrum) oder fitten Sie jedes (--each).</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Gesetz</translation>
    </message>
    <message>
        <source>Free, ± CRLB</source>
        <translation>Frei, ± CRLB</translation>
    </message>
    <message>
        <source>This is an edited scan. Combine its sub-spectra first (process), and give the basis for that.</source>
        <translation>Dies ist eine editierte Messung. Kombinieren Sie erst ihre Teilspektren (process), und geben Sie die Basis dafür an.</translation>
    </message>
    <message>
        <source>Spectra of {0} need peaks or a basis. Choose a preset (--preset).</source>
        <translation>Spektren von {0} brauchen Peaks oder eine Basis. Wählen Sie eine Vorgabe (--preset).</translation>
    </message>
    <message>
        <source>The two fits are of different spectra or ranges, so they cannot be compared.</source>
        <translation>Die beiden Fits betreffen verschiedene Spektren oder Bereiche und lassen sich nicht vergleichen.</translation>
    </message>
    <message>
        <source>The data hardly tell the two models apart: the second&apos;s AIC differs by {0:+.1f}.</source>
        <translation>Die Daten unterscheiden die beiden Modelle kaum: Das AIC des zweiten weicht um {0:+.1f} ab.</translation>
    </message>
    <message>
        <source>The data prefer the second model: its AIC is lower by {0:.1f}.</source>
        <translation>Die Daten sprechen für das zweite Modell: Sein AIC ist um {0:.1f} kleiner.</translation>
    </message>
    <message>
        <source>The data prefer the first model: its AIC is lower by {0:.1f}.</source>
        <translation>Die Daten sprechen für das erste Modell: Sein AIC ist um {0:.1f} kleiner.</translation>
    </message>
    <message>
        <source>The law uses the clock, so spectra of different times are no repeats. Average blocks instead.</source>
        <translation>Das Gesetz verwendet die Zeit, also sind Spektren verschiedener Zeiten keine Wiederholungen. Mitteln Sie stattdessen Blöcke.</translation>
    </message>
    <message>
        <source>Only one spectrum is left, so there is nothing for a law to describe. Average fewer.</source>
        <translation>Es bleibt nur ein Spektrum, also hat ein Gesetz nichts zu beschreiben. Mitteln Sie weniger.</translation>
    </message>
    <message>
        <source>The {0} spectra were aligned, and averaged into {1}. The law is averaged likewise.</source>
        <translation>Die {0} Spektren wurden ausgerichtet und zu {1} gemittelt. Das Gesetz wird ebenso gemittelt.</translation>
    </message>
    <message>
        <source>{0} of the {1} spectra are used.</source>
        <translation>{0} der {1} Spektren werden verwendet.</translation>
    </message>
    <message>
        <source>No formula of a parameter has the unknown {0}.</source>
        <translation>Keine Formel eines Parameters enthält die Unbekannte {0}.</translation>
    </message>
    <message>
        <source>{0} and {1} have a member in common, so only one of them can set it.</source>
        <translation>{0} und {1} haben ein Mitglied gemeinsam; nur eines von beiden kann es festlegen.</translation>
    </message>
    <message>
        <source>The formula has no variable that changes from spectrum to spectrum. The data have: {0}.</source>
        <translation>Die Formel hat keine Variable, die sich von Spektrum zu Spektrum ändert. Die Daten haben: {0}.</translation>
    </message>
    <message>
        <source>The definition of {0} has a word that is neither a variable nor an unknown of a parameter&apos;s formula.</source>
        <translation>Die Definition von {0} enthält ein Wort, das weder eine Variable noch eine Unbekannte der Formel eines Parameters ist.</translation>
    </message>
    <message>
        <source>Under a law for *, each unknown that is not linear has a wide prior about its value in the strongest signal.</source>
        <translation>Unter einem Gesetz für * hat jede nichtlineare Unbekannte einen weiten Prior um ihren Wert im stärksten Signal.</translation>
    </message>
    <message>
        <source>No law was given, so each amplitude is free. The ready-made law {0} may suit (--ready).</source>
        <translation>Es wurde kein Gesetz angegeben, also ist jede Amplitude frei. Das fertige Gesetz {0} könnte passen (--ready).</translation>
    </message>
    <message>
        <source>31P recovery, 48 spectra (simulated)</source>
        <translation>31P-Erholung, 48 Spektren (simuliert)</translation>
    </message>
    <message>
        <source>Series: PCr recovery after exercise at 3 T (simulated)</source>
        <translation>Serie: PCr-Erholung nach Belastung bei 3 T (simuliert)</translation>
    </message>
    <message>
        <source>The echo times differ, but one basis serves all, so the decay of coupled metabolites is wrong.</source>
        <translation>Die Echozeiten unterscheiden sich, aber eine Basis dient für alle; der Abfall gekoppelter Metaboliten ist daher falsch.</translation>
    </message>
    <message>
        <source>Let the bases be simulated, or use only the singlets.</source>
        <translation>Lassen Sie die Basen simulieren, oder verwenden Sie nur die Singuletts.</translation>
    </message>
    <message>
        <source>A law cannot weight the first points. Skip them, or model the background.</source>
        <translation>Ein Gesetz kann die ersten Punkte nicht gewichten. Überspringen Sie sie, oder modellieren Sie den Untergrund.</translation>
    </message>
    <message>
        <source>Inversion recovery</source>
        <translation>Inversionserholung</translation>
    </message>
    <message>
        <source>Saturation recovery</source>
        <translation>Sättigungserholung</translation>
    </message>
    <message>
        <source>PCr recovery</source>
        <translation>PCr-Erholung</translation>
    </message>
    <message>
        <source>Design matrix</source>
        <translation>Designmatrix</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Diffusion, biexponential</source>
        <translation>Diffusion, biexponentiell</translation>
    </message>
    <message>
        <source>Pyruvate to lactate</source>
        <translation>Pyruvat zu Laktat</translation>
    </message>
    <message>
        <source>Triglycerides over TE</source>
        <translation>Triglyceride über TE</translation>
    </message>
    <message>
        <source>There is no law named {0}. Choose one of: {1}.</source>
        <translation>Es gibt kein Gesetz namens {0}. Wählen Sie eines von: {1}.</translation>
    </message>
    <message>
        <source>The law of {0} gives no finite number, whatever its unknowns. Check the formula and its variables.</source>
        <translation>Das Gesetz von {0} ergibt für keine Werte seiner Unbekannten eine endliche Zahl. Prüfen Sie die Formel und ihre Variablen.</translation>
    </message>
    <message>
        <source>Events need the time of each spectrum. Give TR, or a table with a column t.</source>
        <translation>Ereignisse brauchen die Zeit jedes Spektrums. Geben Sie TR an oder eine Tabelle mit einer Spalte t.</translation>
    </message>
    <message>
        <source>A task must last at least as long as one spectrum takes.</source>
        <translation>Eine Aufgabe muss mindestens so lange dauern wie ein Spektrum.</translation>
    </message>
    <message>
        <source>A law needs from 2 to {0} spectra, and there are {1}.</source>
        <translation>Ein Gesetz braucht 2 bis {0} Spektren; es sind {1}.</translation>
    </message>
    <message>
        <source>The table needs a line of headings, and under it a line of numbers for each spectrum.</source>
        <translation>Die Tabelle braucht eine Zeile mit Überschriften und darunter eine Zeile mit Zahlen je Spektrum.</translation>
    </message>
    <message>
        <source>Line {0} stands between the headings and the numbers. Remove it, and put any units in the headings.</source>
        <translation>Zeile {0} steht zwischen den Überschriften und den Zahlen. Entfernen Sie sie, und setzen Sie Einheiten in die Überschriften.</translation>
    </message>
    <message>
        <source>Column {0}, &apos;{1}&apos;, has no heading or no numbers, and is not used.</source>
        <translation>Spalte {0}, &apos;{1}&apos;, hat keine Überschrift oder keine Zahlen und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Two columns stand for {0}. Rename one.</source>
        <translation>Zwei Spalten stehen für {0}. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>Line {0} has more cells than there are headings. If its commas are decimal, write points.</source>
        <translation>Zeile {0} hat mehr Zellen als Überschriften. Falls ihre Kommas Dezimalzeichen sind, schreiben Sie Punkte.</translation>
    </message>
    <message>
        <source>The table lists no events.</source>
        <translation>Die Tabelle enthält keine Ereignisse.</translation>
    </message>
    <message>
        <source>With its definitions put in, a formula has over {0} steps. Simplify it.</source>
        <translation>Mit eingesetzten Definitionen hat eine Formel über {0} Schritte. Vereinfachen Sie sie.</translation>
    </message>
    <message>
        <source>A formula can have at most {0} characters. Give parts of it names.</source>
        <translation>Eine Formel darf höchstens {0} Zeichen haben. Geben Sie ihren Teilen Namen.</translation>
    </message>
    <message>
        <source>this bracket closes none</source>
        <translation>diese Klammer schließt keine</translation>
    </message>
    <message>
        <source>a comma only separates the arguments of min and max; write decimals with a point</source>
        <translation>ein Komma trennt nur die Argumente von min und max; schreiben Sie Dezimalzahlen mit Punkt</translation>
    </message>
    <message>
        <source>an operator such as * is missing</source>
        <translation>ein Operator wie * fehlt</translation>
    </message>
    <message>
        <source>At character {0} of the formula, {1}: {2}▸{3}</source>
        <translation>Bei Zeichen {0} der Formel – {1}: {2}▸{3}</translation>
    </message>
    <message>
        <source>it is nested more than {0} deep</source>
        <translation>sie ist mehr als {0} Ebenen tief geschachtelt</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing</source>
        <translation>eine Zahl, ein Name oder eine Klammer fehlt</translation>
    </message>
    <message>
        <source>this is not a finite number</source>
        <translation>dies ist keine endliche Zahl</translation>
    </message>
    <message>
        <source>a * is missing, or this is none of the functions {0}</source>
        <translation>ein * fehlt, oder dies ist keine der Funktionen {0}</translation>
    </message>
    <message>
        <source>a comma and a second argument are missing</source>
        <translation>ein Komma und ein zweites Argument fehlen</translation>
    </message>
    <message>
        <source>an operator or a closing bracket is missing</source>
        <translation>ein Operator oder eine schließende Klammer fehlt</translation>
    </message>
    <message>
        <source>The variable is spelt {0}, not {1}.</source>
        <translation>Die Variable heißt {0}, nicht {1}.</translation>
    </message>
    <message>
        <source>These data have no variable {0}; they have {1}. Give it in a table.</source>
        <translation>Diese Daten haben keine Variable {0}; sie haben {1}. Geben Sie sie in einer Tabelle an.</translation>
    </message>
    <message>
        <source>Line {0} of the law: {1}</source>
        <translation>Zeile {0} des Gesetzes: {1}</translation>
    </message>
    <message>
        <source>A law can have at most {0} statements.</source>
        <translation>Ein Gesetz darf höchstens {0} Anweisungen haben.</translation>
    </message>
    <message>
        <source>The model has nothing named {0}. It has: {1}.</source>
        <translation>Das Modell hat nichts namens {0}. Es hat: {1}.</translation>
    </message>
    <message>
        <source>A name is missing.</source>
        <translation>Ein Name fehlt.</translation>
    </message>
    <message>
        <source>Write a statement like PCr.amplitude = full - drop * exp(-t / tau).</source>
        <translation>Schreiben Sie eine Anweisung wie PCr.amplitude = full - drop * exp(-t / tau).</translation>
    </message>
    <message>
        <source>A parameter is NAME.amplitude, .ppm, .linewidth_hz or .phase_deg, and is set with = to free, shared or a formula. Only an unknown takes ~.</source>
        <translation>Ein Parameter ist NAME.amplitude, .ppm, .linewidth_hz oder .phase_deg und wird mit = auf free, shared oder eine Formel gesetzt. Nur eine Unbekannte nimmt ~.</translation>
    </message>
    <message>
        <source>Line {0} sets {1} already.</source>
        <translation>Zeile {0} legt {1} schon fest.</translation>
    </message>
    <message>
        <source>The definition of {0} leads back to itself.</source>
        <translation>Die Definition von {0} führt auf sich selbst zurück.</translation>
    </message>
    <message>
        <source>{0} has no formula, so another cannot use it. Name one of its unknowns, as in PCr.tau.</source>
        <translation>{0} hat keine Formel, also kann keine andere es verwenden. Nennen Sie eine seiner Unbekannten, wie in PCr.tau.</translation>
    </message>
    <message>
        <source>A formula names {0}, but there is no such peak. The peaks are: {1}.</source>
        <translation>Eine Formel nennt {0}, aber diesen Peak gibt es nicht. Die Peaks sind: {1}.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; has no name before its =.</source>
        <translation>&apos;{0}&apos; hat keinen Namen vor dem =.</translation>
    </message>
    <message>
        <source>If this is a dynamic study, do not average: fit it in Series (dynamic), or each spectrum alone (--each).</source>
        <translation>Falls dies eine dynamische Messung ist, mitteln Sie nicht: Fitten Sie sie in Serie (dynamic) oder jedes Spektrum einzeln (--each).</translation>
    </message>
    <message>
        <source>Background less the mono-exponential one</source>
        <translation>Untergrund abzüglich des monoexponentiellen</translation>
    </message>
    <message>
        <source>The background needs from {0} to {1} lines, over a range of shifts.</source>
        <translation>Der Untergrund braucht {0} bis {1} Linien über einen Bereich von Verschiebungen.</translation>
    </message>
    <message>
        <source>The groups&apos; times are t1_ms and t2_ms. Any other unknown needs a start, as in *.{0} ~ 1 [0 .. 10].</source>
        <translation>Die Zeiten der Gruppen sind t1_ms und t2_ms. Jede andere Unbekannte braucht einen Startwert, wie in *.{0} ~ 1 [0 .. 10].</translation>
    </message>
    <message>
        <source>In the 2DJ-IR model, only a group&apos;s amplitude and linewidth_hz take a law, and that is a formula.</source>
        <translation>Im 2DJ-IR-Modell nehmen nur amplitude und linewidth_hz einer Gruppe ein Gesetz, und zwar eine Formel.</translation>
    </message>
    <message>
        <source>An amplitude is each pattern&apos;s amount times a weight, as in amount * exp(-TE / t2_ms).</source>
        <translation>Eine Amplitude ist die Menge jedes Musters mal einem Gewicht, wie in amount * exp(-TE / t2_ms).</translation>
    </message>
    <message>
        <source>This group has only one line.</source>
        <translation>Diese Gruppe hat nur eine Linie.</translation>
    </message>
    <message>
        <source>This is the last group.</source>
        <translation>Dies ist die letzte Gruppe.</translation>
    </message>
    <message>
        <source>Data points</source>
        <translation>Datenpunkte</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Broadening</source>
        <translation>Verbreiterung</translation>
    </message>
    <message>
        <source>The data reject the law of {0}: the free values stray from it by more than noise.</source>
        <translation>Die Daten widerlegen das Gesetz von {0}: Die freien Werte weichen stärker davon ab, als das Rauschen erklärt.</translation>
    </message>
    <message>
        <source>Look at their course, and change the law or the spectra that it covers. The SDs include that scatter.</source>
        <translation>Sehen Sie sich ihren Verlauf an, und ändern Sie das Gesetz oder die Spektren, für die es gilt. Die SDs enthalten diese Streuung.</translation>
    </message>
    <message>
        <source>a joint fit of all spectra</source>
        <translation>einen gemeinsamen Fit aller Spektren</translation>
    </message>
    <message>
        <source>The law was: {0}.</source>
        <translation>Das Gesetz lautete: {0}.</translation>
    </message>
    <message>
        <source>--shift-grid takes two or three numbers of voxels.</source>
        <translation>--shift-grid erwartet zwei oder drei Voxelzahlen.</translation>
    </message>
    <message>
        <source>--{0} takes whole numbers from 1.</source>
        <translation>--{0} erwartet ganze Zahlen ab 1.</translation>
    </message>
    <message>
        <source>move a grid over the tissue by so many voxels</source>
        <translation>ein Gitter um so viele Voxel über das Gewebe verschieben</translation>
    </message>
    <message>
        <source>filter a grid&apos;s k-space with a Hamming window</source>
        <translation>den k-Raum eines Gitters mit einem Hamming-Fenster filtern</translation>
    </message>
    <message>
        <source>smooth a grid with a Gaussian of this width at half height</source>
        <translation>ein Gitter mit einer Gaußkurve dieser Halbwertsbreite glätten</translation>
    </message>
    <message>
        <source>interpolate a grid to N times as many voxels along each side</source>
        <translation>ein Gitter auf N-mal so viele Voxel je Seite interpolieren</translation>
    </message>
    <message>
        <source>filter and zero-fill across phase-encoded slices too</source>
        <translation>auch quer zu phasenkodierten Schichten filtern und mit Nullen auffüllen</translation>
    </message>
    <message>
        <source>suppress the scalp&apos;s lipid by L2 regularisation; 1 is the usual strength</source>
        <translation>das Lipid der Kopfhaut durch L2-Regularisierung unterdrücken; 1 ist die übliche Stärke</translation>
    </message>
    <message>
        <source>take each voxel&apos;s field offset out, by its water reference</source>
        <translation>die Feldabweichung jedes Voxels anhand seiner Wasserreferenz entfernen</translation>
    </message>
    <message>
        <source>reject voxels with a larger CRLB from the means, the masks and the figure</source>
        <translation>Voxel mit größerer CRLB aus Mittelwerten, Masken und Abbildung ausschließen</translation>
    </message>
    <message>
        <source>likewise those with a lower SNR</source>
        <translation>ebenso die mit niedrigerem SNR</translation>
    </message>
    <message>
        <source>likewise those with wider lines</source>
        <translation>ebenso die mit breiteren Linien</translation>
    </message>
    <message>
        <source>write only the maps of these names</source>
        <translation>nur die Karten dieser Namen schreiben</translation>
    </message>
    <message>
        <source>save a figure: the recipe&apos;s, or one of the first maps</source>
        <translation>eine Abbildung speichern: die des Rezepts oder eine der ersten Karten</translation>
    </message>
    <message>
        <source>its maps, such as &apos;tNAA,tCho ratio&apos;</source>
        <translation>ihre Karten, etwa &apos;tNAA,tCho ratio&apos;</translation>
    </message>
    <message>
        <source>its slices, counted from 1</source>
        <translation>ihre Schichten, ab 1 gezählt</translation>
    </message>
    <message>
        <source>the voxels whose spectra it shows, numbered as for --spectrum</source>
        <translation>die Voxel, deren Spektren sie zeigt, gezählt wie bei --spectrum</translation>
    </message>
    <message>
        <source>its width; 170 by default</source>
        <translation>ihre Breite; Vorgabe 170</translation>
    </message>
    <message>
        <source>the colour limits of a map such as &apos;Pi ph&apos;, or of a quantity; may be repeated</source>
        <translation>die Farbgrenzen einer Karte wie &apos;Pi ph&apos; oder einer Größe; wiederholbar</translation>
    </message>
    <message>
        <source>Write --scale like &apos;tNAA ratio=0:2&apos;, with the lower limit first.</source>
        <translation>Schreiben Sie --scale wie &apos;tNAA ratio=0:2&apos;, die untere Grenze zuerst.</translation>
    </message>
    <message>
        <source>The command line draws figures as SVG. Name the file .svg, or export PDF and PNG from the workbench.</source>
        <translation>Die Kommandozeile zeichnet Abbildungen als SVG. Nennen Sie die Datei .svg, oder exportieren Sie PDF und PNG aus dem Fenster.</translation>
    </message>
    <message>
        <source>The maps do not fit side by side. Widen the figure, or swap its rows and columns.</source>
        <translation>Die Karten passen nicht nebeneinander. Verbreitern Sie die Abbildung, oder tauschen Sie Zeilen und Spalten.</translation>
    </message>
    <message>
        <source>The figure has slice {0}, but the grid has {1}.</source>
        <translation>Die Abbildung hat Schicht {0}, das Gitter aber {1}.</translation>
    </message>
    <message>
        <source>A figure is 30 to 600 mm wide, and its font has 4 to 36 points.</source>
        <translation>Eine Abbildung ist 30 bis 600 mm breit, und ihre Schrift hat 4 bis 36 Punkt.</translation>
    </message>
    <message>
        <source>A figure has 1 to {0} maps, and at most {1} spectra.</source>
        <translation>Eine Abbildung hat 1 bis {0} Karten und höchstens {1} Spektren.</translation>
    </message>
    <message>
        <source>The figure has voxel {0}, but the grid has {1}.</source>
        <translation>Die Abbildung hat Voxel {0}, das Gitter aber {1}.</translation>
    </message>
    <message>
        <source>{0} and {1} cannot share a scale. Fit the scans alike.</source>
        <translation>{0} und {1} können keine Skala teilen. Fitten Sie die Messungen gleich.</translation>
    </message>
    <message>
        <source>{0} of the {1} voxels show no clear spectrum, and are left out.</source>
        <translation>{0} der {1} Voxel zeigen kein klares Spektrum und bleiben weg.</translation>
    </message>
    <message>
        <source>To fit them all the same, give a mask.</source>
        <translation>Um sie dennoch zu fitten, geben Sie eine Maske an.</translation>
    </message>
    <message>
        <source>There is no map {0}. Write a name, with a quantity such as amplitude after it if you like: {1}.</source>
        <translation>Es gibt keine Karte {0}. Schreiben Sie einen Namen, nach Wunsch mit einer Größe wie amplitude dahinter: {1}.</translation>
    </message>
    <message>
        <source>Status of the fits</source>
        <translation>Status der Fits</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>No fit</source>
        <translation>Kein Fit</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Gefittet</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>This step needs a grid in image space. Take it out, or reconstruct the data first.</source>
        <translation>Dieser Schritt braucht ein Gitter im Bildraum. Entfernen Sie ihn, oder rekonstruieren Sie zuerst die Daten.</translation>
    </message>
    <message>
        <source>A grid can be zero-filled 1- to {0}-fold.</source>
        <translation>Ein Gitter lässt sich 1- bis {0}-fach mit Nullen auffüllen.</translation>
    </message>
    <message>
        <source>This step takes grids of at most {0} voxels along a side.</source>
        <translation>Dieser Schritt nimmt Gitter mit höchstens {0} Voxeln je Seite.</translation>
    </message>
    <message>
        <source>The water reference has another grid than the data, so it cannot follow this step.</source>
        <translation>Die Wasserreferenz hat ein anderes Gitter als die Daten und kann diesem Schritt nicht folgen.</translation>
    </message>
    <message>
        <source>B0 correction needs a water reference with one spectrum in each voxel of the same grid.</source>
        <translation>Die B0-Korrektur braucht eine Wasserreferenz mit einem Spektrum in jedem Voxel desselben Gitters.</translation>
    </message>
    <message>
        <source>Lipid suppression needs 1H spectra, and a strength above 0.</source>
        <translation>Die Lipidunterdrückung braucht 1H-Spektren und eine Stärke über 0.</translation>
    </message>
    <message>
        <source>No voxel is mostly lipid, so none was suppressed.</source>
        <translation>Kein Voxel besteht überwiegend aus Lipid, daher wurde keines unterdrückt.</translation>
    </message>
    <message>
        <source>The spectra of {0} lipid voxels were suppressed, which takes about {1:.0f} % of NAA. The SDs do not include that.</source>
        <translation>Die Spektren von {0} Lipidvoxeln wurden unterdrückt, was etwa {1:.0f} % des NAA kostet. Die SDs enthalten das nicht.</translation>
    </message>
    <message>
        <source>Lower the strength, or compare only maps that lose as much.</source>
        <translation>Senken Sie die Stärke, oder vergleichen Sie nur Karten, die gleich viel verlieren.</translation>
    </message>
    <message>
        <source>Zero-fill the grid {0}-fold</source>
        <translation>Gitter {0}-fach mit Nullen auffüllen</translation>
    </message>
    <message>
        <source>Filter the grid (Hamming)</source>
        <translation>Gitter filtern (Hamming)</translation>
    </message>
    <message>
        <source>Filter the grid (Gaussian, {0:g} voxels)</source>
        <translation>Gitter filtern (Gauß, {0:g} Voxel)</translation>
    </message>
    <message>
        <source>Shift the grid by {0:g}, {1:g}, {2:g} voxels</source>
        <translation>Gitter um {0:g}, {1:g}, {2:g} Voxel verschieben</translation>
    </message>
    <message>
        <source>Suppress lipid (L2, strength {0:g})</source>
        <translation>Lipid unterdrücken (L2, Stärke {0:g})</translation>
    </message>
    <message>
        <source>Zero-fill the grid</source>
        <translation>Gitter mit Nullen auffüllen</translation>
    </message>
    <message>
        <source>Filter the grid</source>
        <translation>Gitter filtern</translation>
    </message>
    <message>
        <source>Shift the grid</source>
        <translation>Gitter verschieben</translation>
    </message>
    <message>
        <source>Correct B0 from the water</source>
        <translation>B0 anhand des Wassers korrigieren</translation>
    </message>
    <message>
        <source>Suppress lipid (L2)</source>
        <translation>Lipid unterdrücken (L2)</translation>
    </message>
    <message>
        <source>Voxels count if they meet these limits: {0}.</source>
        <translation>Voxel zählen, wenn sie diese Grenzen einhalten: {0}.</translation>
    </message>
    <message>
        <source>edited: the compound, such as Lac, EtOH or 2HG</source>
        <translation>editiert: die Substanz, etwa Lac, EtOH oder 2HG</translation>
    </message>
    <message>
        <source>edited: the places of the pulses</source>
        <translation>editiert: die Lagen der Pulse</translation>
    </message>
    <message>
        <source>edited: GABA in white matter over that in grey; 0.5 by default</source>
        <translation>editiert: GABA in weißer gegenüber grauer Substanz; Vorgabe 0.5</translation>
    </message>
    <message>
        <source>edited: the alpha correction refers to tissue with this much grey matter; 1 by default</source>
        <translation>editiert: die Alpha-Korrektur bezieht sich auf Gewebe mit so viel grauer Substanz; Vorgabe 1</translation>
    </message>
    <message>
        <source>--edit-ppm takes the place of ON, and then perhaps that of OFF.</source>
        <translation>--edit-ppm erwartet die Lage von ON, dann vielleicht die von OFF.</translation>
    </message>
    <message>
        <source>the scanner&apos;s own pulses: an FSL-MRS description, a Pulseq file, or a saved sequence</source>
        <translation>die eigenen Pulse des Scanners: eine FSL-MRS-Beschreibung, eine Pulseq-Datei oder eine gespeicherte Sequenz</translation>
    </message>
    <message>
        <source>multiplies the amplitude of its pulses</source>
        <translation>multipliziert die Amplitude ihrer Pulse</translation>
    </message>
    <message>
        <source>{0}, or a pulse&apos;s file</source>
        <translation>{0}, oder die Datei eines Pulses</translation>
    </message>
    <message>
        <source>of the editing pulses: gaussian, sinc, or a pulse&apos;s file</source>
        <translation>der Editierpulse: gaussian, sinc oder die Datei eines Pulses</translation>
    </message>
    <message>
        <source>1H or 31P</source>
        <translation>1H oder 31P</translation>
    </message>
    <message>
        <source>also save the sequence, for --sequence-file</source>
        <translation>auch die Sequenz speichern, für --sequence-file</translation>
    </message>
    <message>
        <source>The alpha correction takes white matter to hold {0:g} times the GABA of grey, and refers to tissue that is {1:.0f} % grey.</source>
        <translation>Die Alpha-Korrektur nimmt für weiße Substanz das {0:g}-Fache des GABA der grauen an und bezieht sich auf Gewebe, das zu {1:.0f} % grau ist.</translation>
    </message>
    <message>
        <source>The scanner&apos;s pulses are unknown. They are fitted, starting from typical ones, and the SDs include what stays open.</source>
        <translation>Die Pulse des Scanners sind unbekannt. Sie werden von typischen ausgehend gefittet, und die SDs enthalten, was offen bleibt.</translation>
    </message>
    <message>
        <source>For smaller SDs, attach the scanner&apos;s sequence (--sequence-file).</source>
        <translation>Für kleinere SDs hängen Sie die Sequenz des Scanners an (--sequence-file).</translation>
    </message>
    <message>
        <source>Alpha must be positive, and the share of grey matter from 0 to 1.</source>
        <translation>Alpha muss positiv sein, und der Anteil grauer Substanz von 0 bis 1.</translation>
    </message>
    <message>
        <source>Neither the spectra nor the header tell where the editing pulses lie. Choose the protocol or the target, or give their places (fit --protocol, --target, --edit-ppm).</source>
        <translation>Weder Spektren noch Header zeigen, wo die Editierpulse liegen. Wählen Sie das Protokoll oder das Ziel, oder geben Sie ihre Lagen an (fit --protocol, --target, --edit-ppm).</translation>
    </message>
    <message>
        <source>Pulses at {0} ppm edit none of the usual compounds. Name the target (fit --target).</source>
        <translation>Pulse bei {0} ppm editieren keine der üblichen Substanzen. Nennen Sie das Ziel (fit --target).</translation>
    </message>
    <message>
        <source>Only two sub-spectra can be swapped, or be given the places of their pulses.</source>
        <translation>Nur zwei Teilspektren lassen sich tauschen oder mit den Lagen ihrer Pulse versehen.</translation>
    </message>
    <message>
        <source>The header has the sub-spectra in another order than NAA and water show, so the spectra decide.</source>
        <translation>Der Header hat die Teilspektren in anderer Reihenfolge, als NAA und Wasser zeigen; es entscheiden die Spektren.</translation>
    </message>
    <message>
        <source>The sub-spectra are taken as edited at {0} ppm, in that order.</source>
        <translation>Die Teilspektren gelten als bei {0} ppm editiert, in dieser Reihenfolge.</translation>
    </message>
    <message>
        <source>The data fit best if the sub-spectra were edited at {0} ppm, in that order.</source>
        <translation>Die Daten passen am besten, wenn die Teilspektren bei {0} ppm editiert wurden, in dieser Reihenfolge.</translation>
    </message>
    <message>
        <source>Editing pulses erased the water in half of the reference, so only the other half is used.</source>
        <translation>Editierpulse haben das Wasser in der Hälfte der Referenz gelöscht; nur die andere Hälfte wird verwendet.</translation>
    </message>
    <message>
        <source>A sequence has 1 to {0} pulses, and this one has {1}.</source>
        <translation>Eine Sequenz hat 1 bis {0} Pulse, diese hat {1}.</translation>
    </message>
    <message>
        <source>Pulse {0} needs up to {1} steps, each with an amplitude and a phase, a duration of at most 1 s, and a wait of at most 10 s. Check its numbers and their units.</source>
        <translation>Puls {0} braucht bis zu {1} Schritte mit je einer Amplitude und einer Phase, eine Dauer von höchstens 1 s und eine Pause von höchstens 10 s. Prüfen Sie seine Zahlen und ihre Einheiten.</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>Anregung</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Speicherung</translation>
    </message>
    <message>
        <source>Refocusing</source>
        <translation>Refokussierung</translation>
    </message>
    <message>
        <source>The pulses of {0} do not fit into TE {1:.4g} ms. Correct TE, or choose another sequence.</source>
        <translation>Die Pulse von {0} passen nicht in TE {1:.4g} ms. Korrigieren Sie TE, oder wählen Sie eine andere Sequenz.</translation>
    </message>
    <message>
        <source>The scale of B1 must be from 0.1 to 3.</source>
        <translation>Der Faktor für B1 muss von 0,1 bis 3 reichen.</translation>
    </message>
    <message>
        <source>Alpha-corrected</source>
        <translation>Alpha-korrigiert</translation>
    </message>
    <message>
        <source>These pulses leave almost no echo. Check their power, the rephasing of their slices, the positions and the coherence orders. Adiabatic refocusing works only in pairs, as in semi-LASER.</source>
        <translation>Diese Pulse lassen fast kein Echo. Prüfen Sie ihre Leistung, die Rephasierung ihrer Schichten, die Positionen und die Kohärenzordnungen. Adiabatische Refokussierung geht nur paarweise, wie in semi-LASER.</translation>
    </message>
    <message>
        <source>Its {0} are &apos;{1}&apos;, which is no unit that FSL-MRS knows.</source>
        <translation>Ihre {0} sind &apos;{1}&apos;, eine Einheit, die FSL-MRS nicht kennt.</translation>
    </message>
    <message>
        <source>Pulse {0} has gradients on several axes, which cannot be simulated. Turn its slice onto one.</source>
        <translation>Puls {0} hat Gradienten auf mehreren Achsen, was sich nicht simulieren lässt. Drehen Sie seine Schicht auf eine.</translation>
    </message>
    <message>
        <source>It describes no sequence. Choose an FSL-MRS description, a basis entry that FSL-MRS simulated, or a Pulseq file.</source>
        <translation>Sie beschreibt keine Sequenz. Wählen Sie eine FSL-MRS-Beschreibung, einen von FSL-MRS simulierten Basiseintrag oder eine Pulseq-Datei.</translation>
    </message>
    <message>
        <source>It needs a positive B0, and a nucleus such as 1H or 31P.</source>
        <translation>Sie braucht ein positives B0 und einen Kern wie 1H oder 31P.</translation>
    </message>
    <message>
        <source>Its delays, rephaseAreas and CoherenceFilter each need one entry for each of its {0} pulses.</source>
        <translation>Ihre delays, rephaseAreas und CoherenceFilter brauchen je einen Eintrag für jeden ihrer {0} Pulse.</translation>
    </message>
    <message>
        <source>Its third column should hold each sample&apos;s duration, as a whole number of steps.</source>
        <translation>Ihre dritte Spalte sollte die Dauer jedes Werts enthalten, als ganze Zahl von Schritten.</translation>
    </message>
    <message>
        <source>A value in line {0}</source>
        <translation>Ein Wert in Zeile {0}</translation>
    </message>
    <message>
        <source>It is of Pulseq {0:g}.{1:g}. Write it as version 1.4 or 1.5.</source>
        <translation>Sie ist von Pulseq {0:g}.{1:g}. Schreiben Sie sie als Version 1.4 oder 1.5.</translation>
    </message>
    <message>
        <source>It lacks {0}. Write it again.</source>
        <translation>Ihr fehlt {0}. Schreiben Sie sie neu.</translation>
    </message>
    <message>
        <source>Entry {0:g} of {1} is missing or too short. Write the file again.</source>
        <translation>Eintrag {0:g} von {1} fehlt oder ist zu kurz. Schreiben Sie die Datei neu.</translation>
    </message>
    <message>
        <source>Shape {0:g} does not have the samples that it announces, or has over a million.</source>
        <translation>Form {0:g} hat nicht die angekündigten Werte, oder über eine Million.</translation>
    </message>
    <message>
        <source>Shape {0:g} does not hold the times of its event. Write the file again.</source>
        <translation>Form {0:g} enthält nicht die Zeiten ihres Ereignisses. Schreiben Sie die Datei neu.</translation>
    </message>
    <message>
        <source>It uses the extension {0}, which cannot be simulated. Write it without.</source>
        <translation>Sie nutzt die Erweiterung {0}, die sich nicht simulieren lässt. Schreiben Sie sie ohne diese.</translation>
    </message>
    <message>
        <source>It has no readout after a pulse, so there is nothing to simulate.</source>
        <translation>Sie hat keine Auslese nach einem Puls; es gibt also nichts zu simulieren.</translation>
    </message>
    <message>
        <source>Its gradients rephase no signal at the first readout. Give one shot of the sequence, without phase encoding.</source>
        <translation>Ihre Gradienten rephasieren bei der ersten Auslese kein Signal. Geben Sie einen Durchlauf der Sequenz ohne Phasenkodierung an.</translation>
    </message>
    <message>
        <source>Its crushers leave more than one coherence pathway, and phase cycles are not simulated. Describe it as FSL-MRS does, with coherence filters.</source>
        <translation>Ihre Crusher lassen mehr als einen Kohärenzpfad übrig, und Phasenzyklen werden nicht simuliert. Beschreiben Sie sie wie FSL-MRS, mit Kohärenzfiltern.</translation>
    </message>
    <message>
        <source>It reads out under a gradient, as in imaging. Give one shot of the sequence, without spatial encoding.</source>
        <translation>Sie liest unter einem Gradienten aus, wie in der Bildgebung. Geben Sie einen Durchlauf der Sequenz ohne Ortskodierung an.</translation>
    </message>
    <message>
        <source>Its crushers leave the coherence orders {0}.</source>
        <translation>Ihre Crusher lassen die Kohärenzordnungen {0} übrig.</translation>
    </message>
    <message>
        <source>Pulses before the excitation are left out, as those that suppress water: {0}.</source>
        <translation>Pulse vor der Anregung bleiben weg, etwa die zur Wasserunterdrückung: {0}.</translation>
    </message>
    <message>
        <source>Later readouts are taken as repeats of the first: {0}.</source>
        <translation>Spätere Auslesen gelten als Wiederholungen der ersten: {0}.</translation>
    </message>
    <message>
        <source>Its times can be changed at the scanner; those in the file are used.</source>
        <translation>Ihre Zeiten lassen sich am Scanner ändern; verwendet werden die der Datei.</translation>
    </message>
    <message>
        <source>The first sample is taken {0:+.3g} ms from the top of the signal.</source>
        <translation>Der erste Messpunkt liegt {0:+.3g} ms vom Scheitel des Signals.</translation>
    </message>
    <message>
        <source>The sequence {0} has no editing pulses. Choose the one with which the scan was made.</source>
        <translation>Die Sequenz {0} hat keine Editierpulse. Wählen Sie die, mit der gemessen wurde.</translation>
    </message>
    <message>
        <source>The sequence {0} is for {1} at {2:.4g} MHz, and not for {3} at {4:.4g} MHz. Choose the one with which the scan was made.</source>
        <translation>Die Sequenz {0} ist für {1} bei {2:.4g} MHz, nicht für {3} bei {4:.4g} MHz. Wählen Sie die, mit der gemessen wurde.</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Refocused</source>
        <translation>Refokussiert</translation>
    </message>
    <message>
        <source>Excited</source>
        <translation>Angeregt</translation>
    </message>
    <message>
        <source>Pulse {0}. {1}, {2:.0f}° at {3:.2f} ms.</source>
        <translation>Puls {0}. {1}, {2:.0f}° bei {3:.2f} ms.</translation>
    </message>
    <message>
        <source>Bandwidth {0:.0f} Hz, peak B1 {1:.0f} Hz.</source>
        <translation>Bandbreite {0:.0f} Hz, Spitzen-B1 {1:.0f} Hz.</translation>
    </message>
    <message>
        <source>Slice {0:.1f} mm, displaced by {1:.1f} % per ppm.</source>
        <translation>Schicht {0:.1f} mm, um {1:.1f} % je ppm verschoben.</translation>
    </message>
    <message>
        <source>These pulses</source>
        <translation>Diese Pulse</translation>
    </message>
    <message>
        <source>Only 1H and 31P basis sets can be simulated. Supply a basis, or fit peaks.</source>
        <translation>Nur 1H- und 31P-Basissätze lassen sich simulieren. Geben Sie eine Basis an, oder fitten Sie Peaks.</translation>
    </message>
    <message>
        <source>--probe needs a voxel of the grid as X,Y or X,Y,Z, counted from 1.</source>
        <translation>--probe braucht ein Voxel des Gitters als X,Y oder X,Y,Z, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>the image-space spectra; for maps, a sweep or a probe, a folder</source>
        <translation>die Spektren im Bildraum; für Karten, eine Reihe oder eine Probe ein Ordner</translation>
    </message>
    <message>
        <source>do not refit the spots in which the data disagree with the image</source>
        <translation>Stellen, an denen die Daten dem Bild widersprechen, nicht neu anpassen</translation>
    </message>
    <message>
        <source>reconstruct as release 0.4.0 did</source>
        <translation>wie Version 0.4.0 rekonstruieren</translation>
    </message>
    <message>
        <source>try these values, and write an image of the metabolites for each</source>
        <translation>diese Werte probieren und für jeden ein Bild der Metaboliten schreiben</translation>
    </message>
    <message>
        <source>likewise for the rank</source>
        <translation>ebenso für den Rang</translation>
    </message>
    <message>
        <source>plant a lesion at this voxel, and report how much of it comes back</source>
        <translation>an diesem Voxel eine Läsion einsetzen und angeben, wie viel davon zurückkommt</translation>
    </message>
    <message>
        <source>its size: 1, 2 (the default) or 4</source>
        <translation>ihre Größe: 1, 2 (Vorgabe) oder 4</translation>
    </message>
    <message>
        <source>more than one make a volume</source>
        <translation>mehrere ergeben ein Volumen</translation>
    </message>
    <message>
        <source>add smooth gradients, and let B0 vary within each voxel</source>
        <translation>sanfte Gradienten hinzufügen und B0 innerhalb jedes Voxels variieren</translation>
    </message>
    <message>
        <source>.nii.gz, .nii, .txt (jMRUI), .RAW, .H2O, .csv, or .cfl (BART) for k-space</source>
        <translation>.nii.gz, .nii, .txt (jMRUI), .RAW, .H2O, .csv oder .cfl (BART) für den k-Raum</translation>
    </message>
    <message>
        <source>K-space has gaps along z, which a reconstruction slice by slice cannot fill. Turn that off.</source>
        <translation>Der k-Raum hat Lücken entlang z, die eine schichtweise Rekonstruktion nicht füllen kann. Schalten Sie diese aus.</translation>
    </message>
    <message>
        <source>its axes are turned against those of the data. Choose the scan that belongs to them.</source>
        <translation>seine Achsen sind gegen die der Daten gedreht. Wählen Sie die zugehörige Messung.</translation>
    </message>
    <message>
        <source>it lies elsewhere than the data. Choose the scan that belongs to them.</source>
        <translation>die Lage weicht von der der Daten ab. Wählen Sie die zugehörige Messung.</translation>
    </message>
    <message>
        <source>Restored spots</source>
        <translation>Wiederhergestellte Stellen</translation>
    </message>
    <message>
        <source>In {0} voxels the data disagree with the image by more than noise would (a score above {1:.1f}).</source>
        <translation>In {0} Voxeln widersprechen die Daten dem Bild stärker, als Rauschen es täte (Wert über {1:.1f}).</translation>
    </message>
    <message>
        <source>The map of disagreement shows where contrast was lost.</source>
        <translation>Die Karte der Abweichung zeigt, wo Kontrast verloren ging.</translation>
    </message>
    <message>
        <source>The water scan&apos;s voxels are {0:.2g} times as long as the data&apos;s, so concentrations are less sure near edges.</source>
        <translation>Die Voxel der Wassermessung sind {0:.2g}-mal so lang wie die der Daten; Konzentrationen sind daher nahe Kanten unsicherer.</translation>
    </message>
    <message>
        <source>Disagreement (score)</source>
        <translation>Abweichung (Wert)</translation>
    </message>
    <message>
        <source>The solver converged: the image changed by under {0:g} % per iteration.</source>
        <translation>Der Löser ist konvergiert: Das Bild änderte sich um weniger als {0:g} % pro Iteration.</translation>
    </message>
    <message>
        <source>Data term (noise is 1)</source>
        <translation>Datenterm (Rauschen ist 1)</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafterm</translation>
    </message>
    <message>
        <source>Change of the image</source>
        <translation>Änderung des Bildes</translation>
    </message>
    <message>
        <source>Converged below</source>
        <translation>Konvergiert unter</translation>
    </message>
    <message>
        <source>Residual spectrum</source>
        <translation>Residualspektrum</translation>
    </message>
    <message>
        <source>RMS over voxels / its median</source>
        <translation>RMS über die Voxel / dessen Median</translation>
    </message>
    <message>
        <source>A sweep needs a low-rank model.</source>
        <translation>Eine Reihe braucht ein Modell niedrigen Rangs.</translation>
    </message>
    <message>
        <source>Rank {0}</source>
        <translation>Rang {0}</translation>
    </message>
    <message>
        <source>A lesion has 1, 2 or 4 voxels.</source>
        <translation>Eine Läsion hat 1, 2 oder 4 Voxel.</translation>
    </message>
    <message>
        <source>The lesion does not fit into the grid there. Choose a voxel in the tissue.</source>
        <translation>Die Läsion passt dort nicht ins Gitter. Wählen Sie ein Voxel im Gewebe.</translation>
    </message>
    <message>
        <source>That voxel has no peak for a lesion to lack. Choose a voxel in the tissue.</source>
        <translation>Dieses Voxel hat keinen Peak, der einer Läsion fehlen könnte. Wählen Sie ein Voxel im Gewebe.</translation>
    </message>
    <message>
        <source>A .cfl file is written for the k-space of one slice or volume only. Write NIfTI-MRS.</source>
        <translation>Eine .cfl-Datei wird nur für den k-Raum einer Schicht oder eines Volumens geschrieben. Schreiben Sie NIfTI-MRS.</translation>
    </message>
    <message>
        <source>ISMRMRD files need the library {0}. Install it.</source>
        <translation>ISMRMRD-Dateien brauchen die Bibliothek {0}. Installieren Sie sie.</translation>
    </message>
    <message>
        <source>It is damaged, or an HDF5 file with no ISMRMRD group named dataset. Convert it again.</source>
        <translation>Die Datei ist beschädigt oder eine HDF5-Datei ohne ISMRMRD-Gruppe namens dataset. Konvertieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Its readout {0} is damaged. Convert it again.</source>
        <translation>Ihre Auslesung {0} ist beschädigt. Konvertieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>It is phase encoded in fewer than two directions, so it is no spectroscopic image. Check its encoding limits.</source>
        <translation>Sie ist in weniger als zwei Richtungen phasenkodiert, also kein spektroskopisches Bild. Prüfen Sie ihre Kodiergrenzen.</translation>
    </message>
    <message>
        <source>Its trajectory is &quot;{0}&quot;, and only Cartesian ones are read. Put it on a grid first.</source>
        <translation>Ihre Trajektorie ist &quot;{0}&quot;, und nur kartesische werden gelesen. Bringen Sie sie zuerst auf ein Gitter.</translation>
    </message>
    <message>
        <source>Its readouts differ in more than their place in k-space and their average, or lie beyond the encoding limits. Convert one scan at a time.</source>
        <translation>Ihre Auslesungen unterscheiden sich in mehr als Ort im k-Raum und Mittelung oder liegen außerhalb der Kodiergrenzen. Konvertieren Sie jede Messung einzeln.</translation>
    </message>
    <message>
        <source>It holds no readouts. Convert it again.</source>
        <translation>Sie enthält keine Auslesungen. Konvertieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>ISMRMRD has no rule for spectroscopic imaging. The counters {0}, {1} and {2} are taken as x, y and z; check the image&apos;s sides and the spectrum&apos;s direction.</source>
        <translation>ISMRMRD hat keine Regel für spektroskopische Bildgebung. Die Zähler {0}, {1} und {2} gelten als x, y und z; prüfen Sie die Seiten des Bildes und die Richtung des Spektrums.</translation>
    </message>
    <message>
        <source>Restored voxels</source>
        <translation>Wiederhergestellte Voxel</translation>
    </message>
    <message>
        <source>Disagreeing voxels</source>
        <translation>Abweichende Voxel</translation>
    </message>
    <message>
        <source>Contrast kept</source>
        <translation>Erhaltener Kontrast</translation>
    </message>
    <message>
        <source>The solver did not converge: the image was still changing by {0:.2f} % per iteration.</source>
        <translation>Der Löser ist nicht konvergiert: Das Bild änderte sich noch um {0:.2f} % pro Iteration.</translation>
    </message>
    <message>
        <source>{0} has no position. Export it with its geometry.</source>
        <translation>{0} hat keine Lage. Exportieren Sie es mit seiner Geometrie.</translation>
    </message>
    <message>
        <source>{0} shows the whole head. Cut out the brain first, or install FSL&apos;s bet or mri_synthstrip.</source>
        <translation>{0} zeigt den ganzen Kopf. Schneiden Sie zuerst das Gehirn aus, oder installieren Sie bet von FSL oder mri_synthstrip.</translation>
    </message>
    <message>
        <source>No segmenter is installed. Put FSL or ANTs on the PATH, or segment the image with SPM or FreeSurfer.</source>
        <translation>Kein Segmentierer ist installiert. Nehmen Sie FSL oder ANTs in den PATH auf, oder segmentieren Sie das Bild mit SPM oder FreeSurfer.</translation>
    </message>
    <message>
        <source>ANTs cannot take a path with a comma, a percent sign or square brackets. Move {0}.</source>
        <translation>ANTs verträgt keinen Pfad mit Komma, Prozentzeichen oder eckigen Klammern. Verschieben Sie {0}.</translation>
    </message>
    <message>
        <source>{0} is in the way. Move or delete it.</source>
        <translation>{0} ist im Weg. Verschieben oder löschen Sie es.</translation>
    </message>
    <message>
        <source>{0} failed on {1} ({2}). Run it by hand to see why.</source>
        <translation>{0} ist an {1} gescheitert ({2}). Starten Sie es von Hand, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>{0} wrote no maps of the tissues. Run it by hand to see why.</source>
        <translation>{0} hat keine Gewebekarten geschrieben. Starten Sie es von Hand, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>--{0} takes three numbers.</source>
        <translation>--{0} nimmt drei Zahlen.</translation>
    </message>
    <message>
        <source>give mM, by the reference peak of a 31P preset</source>
        <translation>mM angeben, nach dem Referenzpeak einer 31P-Vorgabe</translation>
    </message>
    <message>
        <source>the peak whose concentration is known</source>
        <translation>der Peak mit bekannter Konzentration</translation>
    </message>
    <message>
        <source>that concentration</source>
        <translation>diese Konzentration</translation>
    </message>
    <message>
        <source>the flip angle, in place of the header&apos;s</source>
        <translation>der Flipwinkel, statt dem des Headers</translation>
    </message>
    <message>
        <source>T1s, with the columns name and t1_ms</source>
        <translation>T1-Zeiten, mit den Spalten name und t1_ms</translation>
    </message>
    <message>
        <source>the scan is fully relaxed, so saturation is not corrected for</source>
        <translation>die Messung ist voll relaxiert, die Sättigung wird also nicht korrigiert</translation>
    </message>
    <message>
        <source>the pK of phosphate, and the limits of its shift</source>
        <translation>der pK von Phosphat und die Grenzen seiner Verschiebung</translation>
    </message>
    <message>
        <source>MgATP&apos;s Kd in mM, and the limits of the gap between alpha- and beta-ATP</source>
        <translation>Kd von MgATP in mM und die Grenzen des Abstands von alpha- und beta-ATP</translation>
    </message>
    <message>
        <source>save the prior knowledge: whole as .json, or as a sheet</source>
        <translation>das Vorwissen speichern: vollständig als .json oder als Tabelle</translation>
    </message>
    <message>
        <source>No segmentation of {0} was found. Name one (--segmentation), or have one made (--segment).</source>
        <translation>Keine Segmentierung von {0} gefunden. Nennen Sie eine (--segmentation), oder lassen Sie eine erstellen (--segment).</translation>
    </message>
    <message>
        <source>The tissues are from {0}: {1}</source>
        <translation>Die Gewebe stammen von {0}: {1}</translation>
    </message>
    <message>
        <source>take the tissue fractions from a segmentation that lies beside this image, or in its BIDS derivatives</source>
        <translation>die Gewebeanteile aus einer Segmentierung neben diesem Bild oder in seinen BIDS-Derivaten nehmen</translation>
    </message>
    <message>
        <source>if there is none, run FAST or ANTs</source>
        <translation>wenn es keine gibt, FAST oder ANTs starten</translation>
    </message>
    <message>
        <source>also write OUT.control, under which LCModel counts each MM once</source>
        <translation>auch OUT.control schreiben, womit LCModel jedes MM einmal zählt</translation>
    </message>
    <message>
        <source>--{0} takes T1 and T2, as in 1380,30.</source>
        <translation>--{0} nimmt T1 und T2, wie in 1380,30.</translation>
    </message>
    <message>
        <source>kg of water in a kg of muscle</source>
        <translation>kg Wasser in einem kg Muskel</translation>
    </message>
    <message>
        <source>total creatine in the muscle</source>
        <translation>Gesamtkreatin im Muskel</translation>
    </message>
    <message>
        <source>of a triglyceride, in the line at 1.3 ppm</source>
        <translation>eines Triglycerids, in der Linie bei 1,3 ppm</translation>
    </message>
    <message>
        <source>in place of the times at 3 T</source>
        <translation>statt der Zeiten bei 3 T</translation>
    </message>
    <message>
        <source>Measure IMCL and EMCL.</source>
        <translation>IMCL und EMCL messen.</translation>
    </message>
    <message>
        <source>prior knowledge in the layout of pyAMARES, or saved whole as .json</source>
        <translation>Vorwissen im Aufbau von pyAMARES, oder vollständig als .json gespeichert</translation>
    </message>
    <message>
        <source>{0} holds no study. Run one in the Study workspace, or name a batch&apos;s folder.</source>
        <translation>{0} enthält keine Studie. Starten Sie eine im Arbeitsbereich Studie, oder nennen Sie den Ordner eines Stapels.</translation>
    </message>
    <message>
        <source>the groups that are compared: group by default, or none</source>
        <translation>die verglichenen Gruppen: standardmäßig group, oder none</translation>
    </message>
    <message>
        <source>columns to adjust for</source>
        <translation>Spalten, für die bereinigt wird</translation>
    </message>
    <message>
        <source>compare each subject&apos;s change between these sessions</source>
        <translation>die Änderung jeder Person zwischen diesen Sitzungen vergleichen</translation>
    </message>
    <message>
        <source>what pairs the sessions: subject by default</source>
        <translation>was die Sitzungen paart: standardmäßig subject</translation>
    </message>
    <message>
        <source>concentration, ratio or any other</source>
        <translation>concentration, ratio oder eine andere</translation>
    </message>
    <message>
        <source>write the study&apos;s report with this comparison</source>
        <translation>den Bericht der Studie mit diesem Vergleich schreiben</translation>
    </message>
    <message>
        <source>Compare the groups or sessions of a study.</source>
        <translation>Die Gruppen oder Sitzungen einer Studie vergleichen.</translation>
    </message>
    <message>
        <source>{0} is no longer in the project.</source>
        <translation>{0} ist nicht mehr im Projekt.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Excluded by hand: {0}</source>
        <translation>Von Hand ausgeschlossen: {0}</translation>
    </message>
    <message>
        <source>Lipids: filter diagonalisation of Lorentzian lines (simulated)</source>
        <translation>Lipide: Filterdiagonalisierung von Lorentz-Linien (simuliert)</translation>
    </message>
    <message>
        <source>It is no FreeSurfer volume with a position.</source>
        <translation>Es ist kein FreeSurfer-Volumen mit einer Lage.</translation>
    </message>
    <message>
        <source>Rename it.</source>
        <translation>Benennen Sie es um.</translation>
    </message>
    <message>
        <source>{0} is a file of your own. Choose another name.</source>
        <translation>{0} ist eine Datei von Ihnen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{0} does not hold the labels of FreeSurfer&apos;s aseg.</source>
        <translation>{0} enthält nicht die Label von FreeSurfers aseg.</translation>
    </message>
    <message>
        <source>Soleus, 3 T (simulated)</source>
        <translation>Soleus, 3 T (simuliert)</translation>
    </message>
    <message>
        <source>Lipids: IMCL and EMCL in the soleus (simulated)</source>
        <translation>Lipide: IMCL und EMCL im Soleus (simuliert)</translation>
    </message>
    <message>
        <source>TE is unknown, so there are no amounts in mmol/kg.</source>
        <translation>TE ist unbekannt, daher gibt es keine Mengen in mmol/kg.</translation>
    </message>
    <message>
        <source>Give it (--te-ms).</source>
        <translation>Geben Sie es an (--te-ms).</translation>
    </message>
    <message>
        <source>Amounts are of triglyceride with {0:g} protons at 1.3 ppm, per kg of muscle that holds {1:g} kg of water and {2:g} mmol of creatine. T1 and T2 in ms: lipid {3:g} and {4:g}, water {5:g} and {6:g}, creatine {7:g} and {8:g}.</source>
        <translation>Die Mengen gelten für Triglycerid mit {0:g} Protonen bei 1,3 ppm, je kg Muskel mit {1:g} kg Wasser und {2:g} mmol Kreatin. T1 und T2 in ms: Lipid {3:g} und {4:g}, Wasser {5:g} und {6:g}, Kreatin {7:g} und {8:g}.</translation>
    </message>
    <message>
        <source>TR is not given, so full recovery is assumed.</source>
        <translation>TR ist nicht angegeben, daher wird volle Erholung angenommen.</translation>
    </message>
    <message>
        <source>The relaxation times are those at 3 T, so the amounts in mmol/kg are off.</source>
        <translation>Die Relaxationszeiten gelten für 3 T, daher stimmen die Mengen in mmol/kg nicht.</translation>
    </message>
    <message>
        <source>Enter the times for your field.</source>
        <translation>Geben Sie die Zeiten für Ihr Feld ein.</translation>
    </message>
    <message>
        <source>Muscle lipids need a 1H spectrum.</source>
        <translation>Muskellipide brauchen ein 1H-Spektrum.</translation>
    </message>
    <message>
        <source>The times and contents must be positive, the water at most 1, and the angle from 0 to 90°.</source>
        <translation>Zeiten und Gehalte müssen positiv sein, das Wasser höchstens 1 und der Winkel von 0 bis 90°.</translation>
    </message>
    <message>
        <source>EMCL is spread over the angles of its fibres to the field. All lines are Voigt lines.</source>
        <translation>EMCL verteilt sich über die Winkel seiner Fasern zum Feld. Alle Linien sind Voigt-Linien.</translation>
    </message>
    <message>
        <source>IMCL cannot be told from EMCL here.</source>
        <translation>IMCL lässt sich hier nicht von EMCL trennen.</translation>
    </message>
    <message>
        <source>One line each does not suit these lipids: with EMCL spread over its fibres&apos; angles, IMCL is {0:.3g} instead of {1:.3g}.</source>
        <translation>Je eine Linie passt nicht zu diesen Lipiden: Ist EMCL über die Winkel seiner Fasern verteilt, ist IMCL {0:.3g} statt {1:.3g}.</translation>
    </message>
    <message>
        <source>Use Muscle in the Lipids workspace (residua-cli muscle).</source>
        <translation>Verwenden Sie Muskel im Arbeitsbereich Lipide (residua-cli muscle).</translation>
    </message>
    <message>
        <source>The ATP peaks lie {0:.2f} ppm apart, outside the binding curve, so there is no free Mg²⁺.</source>
        <translation>Die ATP-Peaks liegen {0:.2f} ppm auseinander, außerhalb der Bindungskurve; daher gibt es kein freies Mg²⁺.</translation>
    </message>
    <message>
        <source>Free Mg²⁺ from the gap between α- and β-ATP, with a Kd of {0:g} mM and limits of {1:g} and {2:g} ppm. That holds near pH 7.2.</source>
        <translation>Freies Mg²⁺ aus dem Abstand von α- und β-ATP, mit einem Kd von {0:g} mM und Grenzen von {1:g} und {2:g} ppm. Das gilt nahe pH 7,2.</translation>
    </message>
    <message>
        <source>The nuclei in line {0}</source>
        <translation>Die Kerne in Zeile {0}</translation>
    </message>
    <message>
        <source>Line {0} needs a name, a T1 of at least 30 ms, and a whole number of nuclei. If T1 is in seconds, say so in its heading.</source>
        <translation>Zeile {0} braucht einen Namen, ein T1 von mindestens 30 ms und eine ganze Zahl von Kernen. Steht T1 in Sekunden, sagen Sie es in der Überschrift.</translation>
    </message>
    <message>
        <source>Give it (--tr-ms).</source>
        <translation>Geben Sie es an (--tr-ms).</translation>
    </message>
    <message>
        <source>the flip angle</source>
        <translation>der Flipwinkel</translation>
    </message>
    <message>
        <source>Give it (--flip-deg).</source>
        <translation>Geben Sie ihn an (--flip-deg).</translation>
    </message>
    <message>
        <source>the T1 of {0}</source>
        <translation>das T1 von {0}</translation>
    </message>
    <message>
        <source>Enter the times for your tissue and field (--t1).</source>
        <translation>Geben Sie die Zeiten für Ihr Gewebe und Feld ein (--t1).</translation>
    </message>
    <message>
        <source>pH from the shift of {0} against PCr, with pK {1:g} and limits of {2:g} and {3:g} ppm.</source>
        <translation>pH aus der Verschiebung von {0} gegen PCr, mit pK {1:g} und Grenzen von {2:g} und {3:g} ppm.</translation>
    </message>
    <message>
        <source>The acid&apos;s shift must lie below the base&apos;s, MgATP&apos;s gap below free ATP&apos;s, and the Kd above 0.</source>
        <translation>Die Verschiebung der Säure muss unter der der Base liegen, der Abstand von MgATP unter dem von freiem ATP, und Kd über 0.</translation>
    </message>
    <message>
        <source>{0} has two T1s. Remove one.</source>
        <translation>{0} hat zwei T1. Entfernen Sie eines.</translation>
    </message>
    <message>
        <source>Concentrations need one of the peaks as the reference, and its own concentration.</source>
        <translation>Konzentrationen brauchen einen der Peaks als Referenz und dessen Konzentration.</translation>
    </message>
    <message>
        <source>The T1 of {0} and its nuclei must be positive.</source>
        <translation>Das T1 von {0} und seine Kerne müssen positiv sein.</translation>
    </message>
    <message>
        <source>There is a T1 for {0}, but no peak of that name.</source>
        <translation>Es gibt ein T1 für {0}, aber keinen Peak dieses Namens.</translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation>Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>There are no concentrations, because {0} is unknown.</source>
        <translation>Es gibt keine Konzentrationen, weil {0} unbekannt ist.</translation>
    </message>
    <message>
        <source>your own</source>
        <translation>Ihre eigenen</translation>
    </message>
    <message>
        <source>Concentrations take {0} as {1:g} mM, whose own uncertainty is not in the SDs. T2, NOE and the pulse&apos;s profile are not corrected for.</source>
        <translation>Die Konzentrationen setzen {0} auf {1:g} mM; dessen Unsicherheit steckt nicht in den SDs. T2, NOE und das Pulsprofil sind nicht korrigiert.</translation>
    </message>
    <message>
        <source>Saturation is corrected for TR {0:g} ms and a flip angle of {1:g}°. The T1s: {2}.</source>
        <translation>Die Sättigung ist für TR {0:g} ms und einen Flipwinkel von {1:g}° korrigiert. Die T1: {2}.</translation>
    </message>
    <message>
        <source>The scan is taken as fully relaxed.</source>
        <translation>Die Messung gilt als voll relaxiert.</translation>
    </message>
    <message>
        <source>These peaks have no T1, and so no concentration: {0}.</source>
        <translation>Diese Peaks haben kein T1 und daher keine Konzentration: {0}.</translation>
    </message>
    <message>
        <source>By creatine</source>
        <translation>Nach Kreatin</translation>
    </message>
    <message>
        <source>Fibre angle</source>
        <translation>Faserwinkel</translation>
    </message>
    <message>
        <source>Its spread</source>
        <translation>Seine Streuung</translation>
    </message>
    <message>
        <source>Free Mg²⁺</source>
        <translation>Freies Mg²⁺</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % von</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % bis</translation>
    </message>
    <message>
        <source>Effect size</source>
        <translation>Effektstärke</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>The column {0} spells {1} in two ways. Make them the same.</source>
        <translation>Die Spalte {0} schreibt {1} auf zwei Arten. Gleichen Sie sie an.</translation>
    </message>
    <message>
        <source>The study has no column {0}, or it is empty.</source>
        <translation>Die Studie hat keine Spalte {0}, oder sie ist leer.</translation>
    </message>
    <message>
        <source>The column {0} mixes numbers and text. Leave unknown cells empty.</source>
        <translation>Die Spalte {0} mischt Zahlen und Text. Lassen Sie unbekannte Zellen leer.</translation>
    </message>
    <message>
        <source>Subject {0} has two scans in session {1}. Exclude one.</source>
        <translation>Person {0} hat zwei Messungen in Sitzung {1}. Schließen Sie eine aus.</translation>
    </message>
    <message>
        <source>Subject {0} is in two groups. For groups that are sessions, compare by nothing.</source>
        <translation>Person {0} ist in zwei Gruppen. Sind die Gruppen Sitzungen, vergleichen Sie nach nichts.</translation>
    </message>
    <message>
        <source>Nothing can be compared: there are too few scans, or a covariate follows from the groups.</source>
        <translation>Nichts lässt sich vergleichen: Es gibt zu wenige Messungen, oder eine Kovariate folgt aus den Gruppen.</translation>
    </message>
    <message>
        <source>Linear models of the {0}, with these covariates: {1}. Differences have their standard errors, effect sizes are Hedges&apos; g, and the corrections are over all tests, {2} in number.</source>
        <translation>Lineare Modelle von {0}, mit diesen Kovariaten: {1}. Differenzen stehen mit ihren Standardfehlern, Effektstärken sind Hedges&apos; g, und korrigiert wird über alle Tests (Anzahl: {2}).</translation>
    </message>
    <message>
        <source>Too few scans, or no scatter, leave these untested: {0}.</source>
        <translation>Zu wenige Messungen oder fehlende Streuung lassen diese ungetestet: {0}.</translation>
    </message>
    <message>
        <source>No usable scan has the {0} of {1}.</source>
        <translation>Keine brauchbare Messung hat {0} von {1}.</translation>
    </message>
    <message>
        <source>No usable scan has that quantity.</source>
        <translation>Keine brauchbare Messung hat diese Größe.</translation>
    </message>
    <message>
        <source>The ratios have different denominators. Choose one for all scans.</source>
        <translation>Die Verhältnisse haben verschiedene Nenner. Wählen Sie einen für alle Messungen.</translation>
    </message>
    <message>
        <source>The column {0} has fewer than two groups among the usable scans.</source>
        <translation>Die Spalte {0} hat unter den brauchbaren Messungen weniger als zwei Gruppen.</translation>
    </message>
    <message>
        <source>Pairs need two sessions in the column {0}, and the subjects in the column {1}.</source>
        <translation>Paare brauchen zwei Sitzungen in der Spalte {0} und die Personen in der Spalte {1}.</translation>
    </message>
    <message>
        <source>Some subjects have several scans, which are taken as independent, so the p-values are too small.</source>
        <translation>Manche Personen haben mehrere Messungen, die als unabhängig gelten; die p-Werte sind daher zu klein.</translation>
    </message>
    <message>
        <source>Pair the sessions, or exclude all but one scan of each subject.</source>
        <translation>Paaren Sie die Sitzungen, oder schließen Sie je Person alle Messungen bis auf eine aus.</translation>
    </message>
    <message>
        <source>{0} of {1} scans failed, are not to be used or are excluded.</source>
        <translation>{0} von {1} Messungen sind gescheitert, unbrauchbar oder ausgeschlossen.</translation>
    </message>
    <message>
        <source>% of the median</source>
        <translation>% des Medians</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>{0} did not find three tissues in {1}. Segment it with another program.</source>
        <translation>{0} hat in {1} keine drei Gewebe gefunden. Segmentieren Sie das Bild mit einem anderen Programm.</translation>
    </message>
    <message>
        <source>Slurm&apos;s jobs run residua-cli. Put it on the PATH.</source>
        <translation>Die Slurm-Jobs führen residua-cli aus. Legen Sie es in den PATH.</translation>
    </message>
    <message>
        <source>This OpenBLAS gives wrong results on several threads. Install a threaded one.</source>
        <translation>Dieses OpenBLAS rechnet mit mehreren Threads falsch. Installieren Sie eines mit Thread-Unterstützung.</translation>
    </message>
    <message>
        <source>Cannot write {0}: another program has it open. Close it there.</source>
        <translation>{0} kann nicht geschrieben werden: Ein anderes Programm hat die Datei geöffnet. Schließen Sie sie dort.</translation>
    </message>
    <message>
        <source>This build of Residua cannot read ISMRMRD files. Convert it to NIfTI-MRS or BART&apos;s .cfl, for example with Residua on Debian.</source>
        <translation>Diese Ausgabe von Residua kann keine ISMRMRD-Dateien lesen. Wandeln Sie die Datei in NIfTI-MRS oder BARTs .cfl um, etwa mit Residua unter Debian.</translation>
    </message>
    <message>
        <source>This build of Residua cannot read MATLAB files of version 7.3. Save it with -v7.</source>
        <translation>Diese Ausgabe von Residua kann keine MATLAB-Dateien der Version 7.3 lesen. Speichern Sie mit -v7.</translation>
    </message>
    <message>
        <source>{0} is not a batch&apos;s own, and would be replaced. Choose another folder for the results.</source>
        <translation>{0} gehört zu keinem Stapel und würde ersetzt. Wählen Sie einen anderen Ordner für die Ergebnisse.</translation>
    </message>
    <message>
        <source>NOMIT is {0}, but CHOMIT({1}) is missing. Add it.</source>
        <translation>NOMIT ist {0}, aber CHOMIT({1}) fehlt. Ergänzen Sie es.</translation>
    </message>
    <message>
        <source>The comma in WCONC={0} may mark thousands or decimals. Leave it out, or write a point.</source>
        <translation>Das Komma in WCONC={0} kann Tausender oder Dezimalstellen trennen. Lassen Sie es weg oder schreiben Sie einen Punkt.</translation>
    </message>
    <message>
        <source>The control file names no result that exists. Give one (--coord).</source>
        <translation>Die Steuerdatei nennt kein vorhandenes Ergebnis. Geben Sie eines an (--coord).</translation>
    </message>
    <message>
        <source>{0} holds no curves to draw. Run LCModel with LCOORD = 9.</source>
        <translation>{0} enthält keine Kurven zum Zeichnen. Starten Sie LCModel mit LCOORD = 9.</translation>
    </message>
    <message>
        <source>put LCModel&apos;s result beside the fit, from the COORD, TABLE or CSV file that the control file names</source>
        <translation>LCModels Ergebnis neben den Fit stellen, aus der COORD-, TABLE- oder CSV-Datei, die die Steuerdatei nennt</translation>
    </message>
    <message>
        <source>Gannet and spec2nii scale the suppressed frames of such a P-file by 1/{0} against its water, and Residua does not. Check concentrations on a phantom; ratios hold.</source>
        <translation>Gannet und spec2nii skalieren die unterdrückten Frames einer solchen P-Datei gegenüber dem Wasser mit 1/{0}, Residua nicht. Prüfen Sie Konzentrationen an einem Phantom; Verhältnisse bleiben gültig.</translation>
    </message>
    <message>
        <source>Transients with unsuppressed water serve as the reference: {0}</source>
        <translation>Transienten mit nicht unterdrücktem Wasser dienen als Referenz: {0}</translation>
    </message>
    <message>
        <source>It is for an edited difference, but names no FILBAS. Add it.</source>
        <translation>Sie gilt einer editierten Differenz, nennt aber kein FILBAS. Ergänzen Sie es.</translation>
    </message>
    <message>
        <source>It holds {0} results, and a comparison needs one. Keep this scan&apos;s row.</source>
        <translation>Sie enthält {0} Ergebnisse, und ein Vergleich braucht eines. Behalten Sie die Zeile dieser Messung.</translation>
    </message>
    <message>
        <source>It is not a whole COORD, TABLE or CSV file of LCModel. Run LCModel with LCOORD = 9.</source>
        <translation>Es ist keine vollständige COORD-, TABLE- oder CSV-Datei von LCModel. Starten Sie LCModel mit LCOORD = 9.</translation>
    </message>
    <message>
        <source>This needs a fit of metabolites that has tCr or tNAA.</source>
        <translation>Dies braucht einen Metabolitenfit mit tCr oder tNAA.</translation>
    </message>
    <message>
        <source>The two fits have no ratios or concentrations in common.</source>
        <translation>Die beiden Fits haben keine Verhältnisse oder Konzentrationen gemeinsam.</translation>
    </message>
    <message>
        <source>Ratios are to {0}, and differences are of Residua&apos;s from LCModel&apos;s. LCModel&apos;s concentrations are in mM only if it scaled to water.</source>
        <translation>Verhältnisse gelten zu {0}, und Differenzen sind die von Residua gegenüber LCModel. LCModels Konzentrationen sind nur in mM, wenn es auf Wasser skaliert hat.</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is left out. {1}</source>
        <translation>&apos;{0}&apos; wird ausgelassen. {1}</translation>
    </message>
    <message>
        <source>Correct the formula.</source>
        <translation>Korrigieren Sie die Formel.</translation>
    </message>
    <message>
        <source>The columns before the labels are not used.</source>
        <translation>Die Spalten vor den Bezeichnungen werden nicht verwendet.</translation>
    </message>
    <message>
        <source>{0:.6g} to {1:.6g} ms</source>
        <translation>{0:.6g} bis {1:.6g} ms</translation>
    </message>
    <message>
        <source>it states no frequency; {0} gives {1:.1f} MHz</source>
        <translation>sie nennt keine Frequenz; {0} ergibt {1:.1f} MHz</translation>
    </message>
    <message>
        <source>its files are mirrored, as {0} shows, and it was turned round</source>
        <translation>ihre Dateien sind gespiegelt, wie {0} zeigt, und sie wurde umgedreht</translation>
    </message>
    <message>
        <source>It states no frequency (HZPPPM in $SEQPAR), and has neither NAA nor Cr to tell it by. Add that namelist.</source>
        <translation>Sie nennt keine Frequenz (HZPPPM in $SEQPAR) und hat weder NAA noch Cr, um sie zu bestimmen. Ergänzen Sie diese Namelist.</translation>
    </message>
    <message>
        <source>{0} Convert the folder with &apos;basis --bandwidth-hz&apos; first.</source>
        <translation>{0} Wandeln Sie den Ordner zuerst mit &apos;basis --bandwidth-hz&apos; um.</translation>
    </message>
    <message>
        <source>The lines are not as the table has them, so each has its own shift and width, and the methylene line its own height.</source>
        <translation>Die Linien weichen von der Tabelle ab, daher hat jede ihre eigene Verschiebung und Breite, und die Methylenlinie ihre eigene Höhe.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language changes when Residua is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Residua.</translation>
    </message>
    <message>
        <source>A workbench for in vivo MR spectroscopy.</source>
        <translation>Eine Arbeitsumgebung für die In-vivo-MR-Spektroskopie.</translation>
    </message>
    <message>
        <source>Open a simulated example, such as peaks.</source>
        <translation>Ein simuliertes Beispiel öffnen, etwa peaks.</translation>
    </message>
    <message>
        <source>Data, a project or a recipe.</source>
        <translation>Daten, ein Projekt oder ein Rezept.</translation>
    </message>
</context>
<context>
    <name>residua::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>residua::AnalysisMenu</name>
    <message>
        <source>&amp;Analysis</source>
        <translation>Ana&amp;lyse</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>&amp;Monte Carlo…</source>
        <translation>&amp;Monte Carlo…</translation>
    </message>
    <message>
        <source>&amp;Compare groups, or test and retest…</source>
        <translation>&amp;Gruppen oder Test und Retest vergleichen…</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>In diesem Arbeitsbereich gibt es kein aktuelles Ergebnis.</translation>
    </message>
    <message>
        <source>The present fit is taken as the truth, and fitted again under fresh noise.</source>
        <translation>Der aktuelle Fit gilt als wahr und wird mit neuem Rauschen erneut gefittet.</translation>
    </message>
    <message>
        <source>around that of the data</source>
        <translation>um das der Daten</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Ziehungen</translation>
    </message>
    <message>
        <source>How many fits at each SNR</source>
        <translation>Wie viele Fits je SNR</translation>
    </message>
    <message>
        <source>SNRs</source>
        <translation>SNRs</translation>
    </message>
    <message>
        <source>The largest magnitude of the FID over the noise&apos;s SD; several, separated by blanks</source>
        <translation>Der größte Betrag des FID geteilt durch die Rausch-SD; mehrere durch Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Monte Carlo</translation>
    </message>
    <message>
        <source>Open at least two scans, and go to the workspace whose results you want to compare.</source>
        <translation>Öffnen Sie mindestens zwei Scans, und wechseln Sie in den Arbeitsbereich, dessen Ergebnisse Sie vergleichen möchten.</translation>
    </message>
    <message>
        <source>Each scan is analysed with its own settings in this workspace. To give all the same ones, use the right mouse button on the list of scans.</source>
        <translation>Jeder Scan wird mit seinen eigenen Einstellungen in diesem Arbeitsbereich analysiert. Per Rechtsklick auf die Scan-Liste geben Sie allen dieselben.</translation>
    </message>
    <message>
        <source>Group A</source>
        <translation>Gruppe A</translation>
    </message>
    <message>
        <source>Or the tests</source>
        <translation>Oder die Tests</translation>
    </message>
    <message>
        <source>Group B</source>
        <translation>Gruppe B</translation>
    </message>
    <message>
        <source>Or the retests</source>
        <translation>Oder die Retests</translation>
    </message>
    <message>
        <source>The scans are pairs, in the order of the list</source>
        <translation>Die Scans sind Paare, in Listenreihenfolge</translation>
    </message>
    <message>
        <source>Compare groups</source>
        <translation>Gruppen vergleichen</translation>
    </message>
    <message>
        <source>Group B against group A</source>
        <translation>Gruppe B gegen Gruppe A</translation>
    </message>
    <message>
        <source>&amp;Sensitivity</source>
        <translation>&amp;Sensitivität</translation>
    </message>
    <message>
        <source>&amp;Resample the transients</source>
        <translation>Transienten &amp;resampeln</translation>
    </message>
    <message>
        <source>Compare with &amp;LCModel…</source>
        <translation>Mit &amp;LCModel vergleichen…</translation>
    </message>
    <message>
        <source>Open LCModel&apos;s COORD file of this scan</source>
        <translation>COORD-Datei von LCModel zu diesem Scan öffnen</translation>
    </message>
    <message>
        <source>Residua and LCModel</source>
        <translation>Residua und LCModel</translation>
    </message>
</context>
<context>
    <name>residua::Autosave</name>
    <message>
        <source>Saving a recovery copy</source>
        <translation>Sicherungskopie wird gespeichert</translation>
    </message>
</context>
<context>
    <name>residua::BackgroundControls</name>
    <message>
        <source>Macromolecule background</source>
        <translation>Makromolekül-Untergrund</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Mono-exponential</source>
        <translation>Monoexponentiell</translation>
    </message>
    <message>
        <source>Method A</source>
        <translation>Methode A</translation>
    </message>
    <message>
        <source>Method B</source>
        <translation>Methode B</translation>
    </message>
    <message>
        <source>Published or saved</source>
        <translation>Publiziert/gesichert</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Zerfall</translation>
    </message>
    <message>
        <source>A and B free each line&apos;s area at each short TE: A from all spectra of that TE, B from the metabolite-nulled one</source>
        <translation>A und B geben die Fläche jeder Linie bei jeder kurzen TE frei: A aus allen Spektren dieser TE, B aus dem metabolitengenullten</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Untergrund</translation>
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
        <translation>Startwert und Grenzen jeder Gruppe, etwa 20 [5 .. 35]. Die Vorgaben gelten für 3 T.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>The lines&apos; Gaussian width; by default 5 Hz at 3 T, in proportion to the field</source>
        <translation>Die Gauß-Breite der Linien; standardmäßig 5 Hz bei 3 T, proportional zum Feld</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Split again</source>
        <translation>Neu teilen</translation>
    </message>
    <message>
        <source>Forget the borders that you dragged, and split at the pre-fit&apos;s troughs</source>
        <translation>Die gezogenen Grenzen verwerfen und an den Minima des Vorfits teilen</translation>
    </message>
    <message>
        <source>Add to a basis…</source>
        <translation>In eine Basis…</translation>
    </message>
    <message>
        <source>The fitted background, at the basis set&apos;s echo time</source>
        <translation>Der gefittete Untergrund, bei der Echozeit des Basissatzes</translation>
    </message>
    <message>
        <source>There is no up-to-date background.</source>
        <translation>Es gibt keinen aktuellen Untergrund.</translation>
    </message>
    <message>
        <source>Simulate or import a basis set in the Basis workspace first.</source>
        <translation>Simulieren oder importieren Sie zuerst im Arbeitsbereich Basis einen Basissatz.</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Any MM spectrum in it is replaced</source>
        <translation>Ein enthaltenes MM-Spektrum wird ersetzt</translation>
    </message>
    <message>
        <source>The echo time of the background</source>
        <translation>Die Echozeit des Untergrunds</translation>
    </message>
    <message>
        <source>Add to a basis</source>
        <translation>Zu einer Basis hinzufügen</translation>
    </message>
    <message>
        <source>The MM spectrum is now in the basis %1.</source>
        <translation>Das MM-Spektrum ist jetzt in der Basis %1.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>How many Voigt lines make the background; a change groups them anew</source>
        <translation>Wie viele Voigt-Linien den Untergrund bilden; eine Änderung gruppiert sie neu</translation>
    </message>
    <message>
        <source>First line</source>
        <translation>Erste Linie</translation>
    </message>
    <message>
        <source>Last line</source>
        <translation>Letzte Linie</translation>
    </message>
    <message>
        <source>The lines are evenly spaced between these shifts</source>
        <translation>Die Linien liegen gleichmäßig zwischen diesen Verschiebungen</translation>
    </message>
    <message>
        <source>Save as a spectrum…</source>
        <translation>Als Spektrum speichern…</translation>
    </message>
    <message>
        <source>The fitted background, at any echo time</source>
        <translation>Der gefittete Untergrund, bei beliebiger Echozeit</translation>
    </message>
    <message>
        <source>Save as a spectrum</source>
        <translation>Als Spektrum speichern</translation>
    </message>
</context>
<context>
    <name>residua::BasisWorkspace</name>
    <message>
        <source>Simulate</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Shift (ppm)</source>
        <translation>Versch. (ppm)</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>MM</source>
        <translation>MM</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Delete removes the selected entries</source>
        <translation>Entf entfernt die gewählten Einträge</translation>
    </message>
    <message>
        <source>Moves this entry</source>
        <translation>Verschiebt diesen Eintrag</translation>
    </message>
    <message>
        <source>Multiplies this entry</source>
        <translation>Multipliziert diesen Eintrag</translation>
    </message>
    <message>
        <source>A measured macromolecule spectrum, which takes the place of the simulated ones</source>
        <translation>Ein gemessenes Makromolekülspektrum, das die simulierten ersetzt</translation>
    </message>
    <message>
        <source>How it was made</source>
        <translation>Wie er entstand</translation>
    </message>
    <message>
        <source>Making the basis</source>
        <translation>Basis wird erzeugt</translation>
    </message>
    <message>
        <source>Choose a sequence and press Simulate, or import a basis set.</source>
        <translation>Wählen Sie eine Sequenz und drücken Sie Simulieren, oder importieren Sie einen Basissatz.</translation>
    </message>
    <message>
        <source>Edit basis</source>
        <translation>Basis ändern</translation>
    </message>
    <message>
        <source>Remove entry</source>
        <translation>Eintrag entfernen</translation>
    </message>
    <message>
        <source>Basis sets of this project</source>
        <translation>Basissätze des Projekts</translation>
    </message>
    <message>
        <source>The basis set on show</source>
        <translation>Der angezeigte Basissatz</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Read a basis set</source>
        <translation>Einen Basissatz lesen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Write this basis set</source>
        <translation>Diesen Basissatz schreiben</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Remove this basis set from the project</source>
        <translation>Diesen Basissatz aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Delete basis</source>
        <translation>Basis löschen</translation>
    </message>
    <message>
        <source>LCModel file…</source>
        <translation>LCModel-Datei…</translation>
    </message>
    <message>
        <source>Import a basis set</source>
        <translation>Basissatz importieren</translation>
    </message>
    <message>
        <source>LCModel basis (*.BASIS *.basis)</source>
        <translation>LCModel-Basis (*.BASIS *.basis)</translation>
    </message>
    <message>
        <source>Folder of spectra…</source>
        <translation>Ordner mit Spektren…</translation>
    </message>
    <message>
        <source>As an LCModel file…</source>
        <translation>Als LCModel-Datei…</translation>
    </message>
    <message>
        <source>Export the basis set</source>
        <translation>Basissatz exportieren</translation>
    </message>
    <message>
        <source>As NIfTI-MRS files…</source>
        <translation>Als NIfTI-MRS-Dateien…</translation>
    </message>
    <message>
        <source>As jMRUI text files…</source>
        <translation>Als jMRUI-Textdateien…</translation>
    </message>
    <message>
        <source>Add the scan</source>
        <translation>Scan anfügen</translation>
    </message>
    <message>
        <source>Add the current scan, as processed, to this basis set; for example a measured MM spectrum</source>
        <translation>Den aktuellen Scan, wie verarbeitet, diesem Basissatz hinzufügen; etwa ein gemessenes MM-Spektrum</translation>
    </message>
    <message>
        <source>Use for the scan</source>
        <translation>Für Scan nutzen</translation>
    </message>
    <message>
        <source>Fit the current scan with this basis set in the Metabolites workspace</source>
        <translation>Den aktuellen Scan im Arbeitsbereich Metaboliten mit diesem Basissatz fitten</translation>
    </message>
    <message>
        <source>Choose basis</source>
        <translation>Basis wählen</translation>
    </message>
    <message>
        <source>Import basis</source>
        <translation>Basis importieren</translation>
    </message>
    <message>
        <source>It is a macromolecule spectrum</source>
        <translation>Es ist ein Makromolekülspektrum</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The entry&apos;s name in the basis</source>
        <translation>Der Name des Eintrags in der Basis</translation>
    </message>
    <message>
        <source>Add the scan to the basis</source>
        <translation>Scan zur Basis hinzufügen</translation>
    </message>
    <message>
        <source>Add entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>%1 MHz, %2 points, %3 Hz</source>
        <translation>%1 MHz, %2 Punkte, %3 Hz</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Noch keiner vorhanden.</translation>
    </message>
    <message>
        <source>As an FSL-MRS folder…</source>
        <translation>Als FSL-MRS-Ordner…</translation>
    </message>
    <message>
        <source>Press Simulate, or import a basis set.</source>
        <translation>Drücken Sie Simulieren, oder importieren Sie einen Basissatz.</translation>
    </message>
    <message>
        <source>Choose this basis in Metabolites, or export it.</source>
        <translation>Wählen Sie diese Basis unter Metaboliten, oder exportieren Sie sie.</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
</context>
<context>
    <name>residua::BudgetPopup</name>
    <message>
        <source>Not broken down</source>
        <translation>Nicht aufgeschlüsselt</translation>
    </message>
    <message>
        <source>SD: all in quadrature</source>
        <translation>SD: alles quadratisch addiert</translation>
    </message>
    <message>
        <source>Largest part: %1. %2</source>
        <translation>Größter Anteil: %1. %2</translation>
    </message>
    <message>
        <source>The CRLB is small partly because a prior holds this value.</source>
        <translation>Die CRLB ist zum Teil deshalb klein, weil Vorwissen diesen Wert hält.</translation>
    </message>
</context>
<context>
    <name>residua::ChartView</name>
    <message>
        <source>Which chart is shown</source>
        <translation>Welches Diagramm gezeigt wird</translation>
    </message>
</context>
<context>
    <name>residua::ColumnsPage</name>
    <message>
        <source>Such as age, subject or session; then Enter</source>
        <translation>Etwa age, subject oder session; dann Enter</translation>
    </message>
    <message>
        <source>New column</source>
        <translation>Neue Spalte</translation>
    </message>
    <message>
        <source>It goes into the wide table, and can serve in the comparison</source>
        <translation>Sie kommt in die breite Tabelle und kann dem Vergleich dienen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Excluded because</source>
        <translation>Ausgeschlossen, weil</translation>
    </message>
    <message>
        <source>Type into a cell, or paste a block from a spreadsheet. A scan with a reason is left out of all numbers.</source>
        <translation>Tippen Sie in eine Zelle, oder fügen Sie einen Block aus einer Tabelle ein. Eine Messung mit Begründung bleibt aus allen Zahlen heraus.</translation>
    </message>
    <message>
        <source>Edit the study</source>
        <translation>Studie bearbeiten</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Vergleich nach</translation>
    </message>
    <message>
        <source>Each group is compared with the first in the table</source>
        <translation>Jede Gruppe wird mit der ersten in der Tabelle verglichen</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Kovariaten</translation>
    </message>
    <message>
        <source>Columns to adjust for, as in: age, sex</source>
        <translation>Spalten, für die bereinigt wird, wie in: age, sex</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
    <message>
        <source>Compares each subject&apos;s change between these</source>
        <translation>Vergleicht die Änderung jeder Person zwischen diesen</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>What pairs the sessions</source>
        <translation>Was die Sitzungen paart</translation>
    </message>
    <message>
        <source>Metabolites</source>
        <translation>Metaboliten</translation>
    </message>
    <message>
        <source>Those that you set out to test. The fewer, the milder the correction.</source>
        <translation>Jene, die Sie testen wollten. Je weniger, desto milder die Korrektur.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>concentration, ratio or any other</source>
        <translation>concentration, ratio oder eine andere</translation>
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
        <translation>Befehle suchen</translation>
    </message>
    <message>
        <source>Search commands (Ctrl+K)</source>
        <translation>Befehle suchen (Strg+K)</translation>
    </message>
</context>
<context>
    <name>residua::CorrelationPlot</name>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Strongest: %1 with %2, %3</source>
        <translation>Am stärksten: %1 mit %2, %3</translation>
    </message>
</context>
<context>
    <name>residua::DataPanel</name>
    <message>
        <source>Scans</source>
        <translation>Scans</translation>
    </message>
    <message>
        <source>Double-click a name to change it. The right mouse button offers more.</source>
        <translation>Ein Doppelklick auf einen Namen ändert ihn. Die rechte Maustaste bietet mehr.</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Which of the FIDs is shown and fitted</source>
        <translation>Welcher FID gezeigt und gefittet wird</translation>
    </message>
    <message>
        <source>For the eye only: fits always use the unfiltered data, so that their SDs stay true.</source>
        <translation>Nur für die Anzeige: Fits nutzen stets die ungefilterten Daten, damit ihre SDs stimmen.</translation>
    </message>
    <message>
        <source>Lorentzian</source>
        <translation>Lorentz</translation>
    </message>
    <message>
        <source>Apodisation. %1</source>
        <translation>Apodisierung. %1</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Zero filling</source>
        <translation>Zerofilling</translation>
    </message>
    <message>
        <source>Rename scan</source>
        <translation>Scan umbenennen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Duplicate scan</source>
        <translation>Scan duplizieren</translation>
    </message>
    <message>
        <source>Water reference</source>
        <translation>Wasserreferenz</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Combine scans…</source>
        <translation>Scans kombinieren…</translation>
    </message>
    <message>
        <source>Use these settings for all scans</source>
        <translation>Diese Einstellungen für alle Scans</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Einstellungen kopieren</translation>
    </message>
    <message>
        <source>Remove from the project</source>
        <translation>Aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Remove scan</source>
        <translation>Scan entfernen</translation>
    </message>
    <message>
        <source>One after another, as a series</source>
        <translation>Nacheinander, als Serie</translation>
    </message>
    <message>
        <source>Their aligned mean, spectrum by spectrum</source>
        <translation>Ausgerichtetes Mittel, je Spektrum</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Each scan goes through its own steps first</source>
        <translation>Jeder Scan durchläuft zuerst seine eigenen Schritte</translation>
    </message>
    <message>
        <source>Combine scans</source>
        <translation>Scans kombinieren</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Combining</source>
        <translation>Kombinieren</translation>
    </message>
</context>
<context>
    <name>residua::DescriptionPanel</name>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>Sets the compounds, priors, macromolecules, water content and relaxation times</source>
        <translation>Legt Substanzen, Vorwissen, Makromoleküle, Wassergehalt und Relaxationszeiten fest</translation>
    </message>
    <message>
        <source>Human brain</source>
        <translation>Humanhirn</translation>
    </message>
    <message>
        <source>Rodent brain</source>
        <translation>Nagerhirn</translation>
    </message>
    <message>
        <source>Tumour</source>
        <translation>Tumor</translation>
    </message>
    <message>
        <source>Phantom</source>
        <translation>Phantom</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Say what the scan is, for every workspace</source>
        <translation>Angeben, was der Scan ist, für alle Arbeitsbereiche</translation>
    </message>
    <message>
        <source>as found</source>
        <translation>wie erkannt</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>The sequence that the basis is simulated for</source>
        <translation>Die Sequenz, für die die Basis simuliert wird</translation>
    </message>
    <message>
        <source>The whole echo time</source>
        <translation>Die gesamte Echozeit</translation>
    </message>
    <message>
        <source>The repetition time</source>
        <translation>Die Repetitionszeit</translation>
    </message>
    <message>
        <source>The mixing time of STEAM</source>
        <translation>Die Mischzeit von STEAM</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Editing</translation>
    </message>
    <message>
        <source>Not edited</source>
        <translation>Uneditiert</translation>
    </message>
    <message>
        <source>Use the OFF spectrum</source>
        <translation>OFF-Spektrum nutzen</translation>
    </message>
    <message>
        <source>Nucleus</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>It sets the centre of the ppm axis</source>
        <translation>Er legt die Mitte der ppm-Achse fest</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>The usual steps leave unsuppressed water in the spectrum</source>
        <translation>Die üblichen Schritte lassen nicht unterdrücktes Wasser im Spektrum</translation>
    </message>
    <message>
        <source>Suppressed</source>
        <translation>Unterdrückt</translation>
    </message>
    <message>
        <source>Unsuppressed</source>
        <translation>Ununterdrückt</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>manuell</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>With references for water scaling and for eddy currents</source>
        <translation>Mit Referenzen für Wasserskalierung und Wirbelströme</translation>
    </message>
    <message>
        <source>With a water reference</source>
        <translation>Mit Wasserreferenz</translation>
    </message>
    <message>
        <source>Brain (assumed)</source>
        <translation>Hirn (angenommen)</translation>
    </message>
    <message>
        <source>The inversion time of a nulled scan</source>
        <translation>Die Inversionszeit eines genullten Scans</translation>
    </message>
    <message>
        <source>An edited scan is fitted in Edited; its OFF spectrum can be fitted like any other</source>
        <translation>Ein editierter Scan wird unter Editiert gefittet; sein OFF-Spektrum lässt sich wie jedes andere fitten</translation>
    </message>
    <message>
        <source>Its pulses…</source>
        <translation>Ihre Pulse…</translation>
    </message>
    <message>
        <source>The scanner&apos;s own sequence: an FSL-MRS description, a Pulseq file, or a saved one</source>
        <translation>Die eigene Sequenz des Scanners: eine FSL-MRS-Beschreibung, eine Pulseq-Datei oder eine gespeicherte</translation>
    </message>
    <message>
        <source>Attach the sequence</source>
        <translation>Sequenz anhängen</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Forgets these pulses</source>
        <translation>Vergisst diese Pulse</translation>
    </message>
</context>
<context>
    <name>residua::Document</name>
    <message>
        <source>Processing</source>
        <translation>Verarbeitung</translation>
    </message>
    <message>
        <source>Processing was cancelled. Change or switch off a step to go on.</source>
        <translation>Die Verarbeitung wurde abgebrochen. Ändern Sie einen Schritt oder schalten Sie ihn aus, um fortzufahren.</translation>
    </message>
</context>
<context>
    <name>residua::EditedWorkspace</name>
    <message>
        <source>Edited</source>
        <translation>Editiert</translation>
    </message>
    <message>
        <source>Which spectra are shown</source>
        <translation>Welche Spektren gezeigt werden</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>What the editing pulses aim at</source>
        <translation>Worauf die Editierpulse zielen</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>GABA, MM suppressed</source>
        <translation>GABA, MM unterdrückt</translation>
    </message>
    <message>
        <source>Swap ON and OFF</source>
        <translation>ON und OFF vertauschen</translation>
    </message>
    <message>
        <source>If they were told apart wrongly</source>
        <translation>Falls sie falsch zugeordnet wurden</translation>
    </message>
    <message>
        <source>Difference alone</source>
        <translation>Nur Differenz</translation>
    </message>
    <message>
        <source>The sum then gives only the line shape and the references</source>
        <translation>Die Summe liefert dann nur die Linienform und die Referenzen</translation>
    </message>
    <message>
        <source>Adjust ON by hand</source>
        <translation>ON von Hand anpassen</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Watch choline at 3.2 ppm vanish from the difference</source>
        <translation>Achten Sie darauf, dass Cholin bei 3.2 ppm aus der Differenz verschwindet</translation>
    </message>
    <message>
        <source>Let the fit align them</source>
        <translation>Vom Fit ausrichten lassen</translation>
    </message>
    <message>
        <source>Takes back the adjustment</source>
        <translation>Nimmt die Anpassung zurück</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Bereich (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>Der Teil des Spektrums, der gefittet wird</translation>
    </message>
    <message>
        <source>Baseline per ppm</source>
        <translation>Basislinie pro ppm</translation>
    </message>
    <message>
        <source>The degrees of freedom of the difference&apos;s baseline</source>
        <translation>Die Freiheitsgrade der Basislinie der Differenz</translation>
    </message>
    <message>
        <source>MM3co / MM09</source>
        <translation>MM3co / MM09</translation>
    </message>
    <message>
        <source>The prior that splits GABA+ into GABA and macromolecules</source>
        <translation>Das Vorwissen, das GABA+ in GABA und Makromoleküle aufteilt</translation>
    </message>
    <message>
        <source>Editing pulses</source>
        <translation>Editierpulse</translation>
    </message>
    <message>
        <source>Their duration, from which their bandwidth follows</source>
        <translation>Ihre Dauer, aus der ihre Bandbreite folgt</translation>
    </message>
    <message>
        <source>Own bases…</source>
        <translation>Eigene Basissätze…</translation>
    </message>
    <message>
        <source>One for ON, then one for OFF</source>
        <translation>Einer für ON, dann einer für OFF</translation>
    </message>
    <message>
        <source>The basis for ON</source>
        <translation>Die Basis für ON</translation>
    </message>
    <message>
        <source>The basis for OFF</source>
        <translation>Die Basis für OFF</translation>
    </message>
    <message>
        <source>Own bases</source>
        <translation>Eigene Basissätze</translation>
    </message>
    <message>
        <source>Simulate them</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>From the header, in place of your own</source>
        <translation>Aus dem Header, statt Ihrer eigenen</translation>
    </message>
    <message>
        <source>Water scaling of Metabolites</source>
        <translation>Wasserskalierung aus Metaboliten</translation>
    </message>
    <message>
        <source>Takes over its tissue fractions and relaxation times</source>
        <translation>Übernimmt die dortigen Gewebeanteile und Relaxationszeiten</translation>
    </message>
    <message>
        <source>Water scaling</source>
        <translation>Wasserskalierung</translation>
    </message>
    <message>
        <source>This needs the sub-spectra of an edited scan. If they are separate files, use File &gt; Open files as one series.</source>
        <translation>Dies braucht die Teilspektren eines editierten Scans. Sind es getrennte Dateien, nutzen Sie Datei &gt; Dateien als eine Serie öffnen.</translation>
    </message>
    <message>
        <source>All spectra</source>
        <translation>Alle Spektren</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinie</translation>
    </message>
    <message>
        <source>Adaptive lets the data choose its stiffness, for each kind of disturbance</source>
        <translation>Bei Adaptiv wählen die Daten ihre Steifigkeit, für jede Art von Störung</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptiv</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Einheitlich</translation>
    </message>
    <message>
        <source>This scan has no edited sub-spectra.</source>
        <translation>Dieser Scan hat keine editierten Teilspektren.</translation>
    </message>
    <message>
        <source>Another target</source>
        <translation>Anderes Ziel</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>A compound such as Lac, EtOH or 2HG. With none, the places of the pulses tell it</source>
        <translation>Eine Substanz wie Lac, EtOH oder 2HG. Ohne Angabe zeigen es die Lagen der Pulse</translation>
    </message>
    <message>
        <source>ON at</source>
        <translation>ON bei</translation>
    </message>
    <message>
        <source>OFF at</source>
        <translation>OFF bei</translation>
    </message>
    <message>
        <source>Where the editing pulses lie</source>
        <translation>Wo die Editierpulse liegen</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>GABA in white matter over that in grey. It needs water and tissue fractions</source>
        <translation>GABA in weißer gegenüber grauer Substanz. Es braucht Wasser und Gewebeanteile</translation>
    </message>
    <message>
        <source>Refer to grey</source>
        <translation>Bezug: grau</translation>
    </message>
    <message>
        <source>The share of grey matter to which alpha corrects, such as the mean of a group</source>
        <translation>Der Anteil grauer Substanz, auf den Alpha korrigiert, etwa das Mittel einer Gruppe</translation>
    </message>
    <message>
        <source>Refocusing</source>
        <translation>Refokussierung</translation>
    </message>
    <message>
        <source>Unknown pulses are fitted, and widen the SDs. Better, attach the sequence under Correct…</source>
        <translation>Unbekannte Pulse werden gefittet und vergrößern die SDs. Besser hängen Sie die Sequenz unter Korrigieren… an</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>Typisch</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>Gewebe</translation>
    </message>
</context>
<context>
    <name>residua::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xport</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Plot…</source>
        <translation>&amp;Grafik…</translation>
    </message>
    <message>
        <source>&amp;Results…</source>
        <translation>&amp;Ergebnisse…</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>Results to the &amp;clipboard</source>
        <translation>Ergebnisse in die &amp;Zwischenablage</translation>
    </message>
    <message>
        <source>Rep&amp;ort…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>Results for &amp;each spectrum…</source>
        <translation>Ergebnisse je &amp;Spektrum…</translation>
    </message>
    <message>
        <source>&amp;Fitted curves…</source>
        <translation>Gefittete &amp;Kurven…</translation>
    </message>
    <message>
        <source>Export curves</source>
        <translation>Kurven exportieren</translation>
    </message>
    <message>
        <source>Processed &amp;data…</source>
        <translation>Verarbeitete &amp;Daten…</translation>
    </message>
    <message>
        <source>Export data</source>
        <translation>Daten exportieren</translation>
    </message>
    <message>
        <source>Rec&amp;ipe…</source>
        <translation>&amp;Rezept…</translation>
    </message>
    <message>
        <source>Save recipe</source>
        <translation>Rezept speichern</translation>
    </message>
    <message>
        <source>Residua recipe (*.json)</source>
        <translation>Residua-Rezept (*.json)</translation>
    </message>
    <message>
        <source>Copy as P&amp;ython</source>
        <translation>Als P&amp;ython kopieren</translation>
    </message>
    <message>
        <source>The script has to read this scan from the project. Save the project, and copy again.</source>
        <translation>Das Skript muss diese Messung aus dem Projekt lesen. Speichern Sie das Projekt und kopieren Sie erneut.</translation>
    </message>
</context>
<context>
    <name>residua::FinishControls</name>
    <message>
        <source>Remove by</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>HLSVD takes whatever components lie at the peaks&apos; shifts, with no constraint on their size or width</source>
        <translation>HLSVD nimmt alle Komponenten an den Verschiebungen der Peaks, ohne Einschränkung ihrer Größe oder Breite</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>How many lines HSVD uses for the whole spectrum</source>
        <translation>Wie viele Linien HSVD für das ganze Spektrum verwendet</translation>
    </message>
    <message>
        <source>The MM spectrum</source>
        <translation>Das MM-Spektrum</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>The residue as it is, or a noise-free model of it; the Finished page shows it</source>
        <translation>Der Rest, wie er ist, oder ein rauschfreies Modell davon; die Seite Fertig zeigt ihn</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>Wie gemessen</translation>
    </message>
    <message>
        <source>Voigt lines, whole</source>
        <translation>Voigt-Linien, gesamt</translation>
    </message>
    <message>
        <source>Voigt lines, in groups</source>
        <translation>Voigt-Linien, in Gruppen</translation>
    </message>
    <message>
        <source>With tumour components</source>
        <translation>Mit Tumorkomponenten</translation>
    </message>
    <message>
        <source>Lipids at 0.9, 1.3 and 2.8 ppm, and a line at 3.65 ppm</source>
        <translation>Lipide bei 0.9, 1.3 und 2.8 ppm und eine Linie bei 3.65 ppm</translation>
    </message>
    <message>
        <source>Add to a basis…</source>
        <translation>In eine Basis…</translation>
    </message>
    <message>
        <source>Put it into a basis set, in place of any MM spectrum there</source>
        <translation>In einen Basissatz aufnehmen, anstelle eines dort vorhandenen MM-Spektrums</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Write it to a file, with a record of how it was made</source>
        <translation>In eine Datei schreiben, mit einem Protokoll seiner Entstehung</translation>
    </message>
    <message>
        <source>Average…</source>
        <translation>Mitteln…</translation>
    </message>
    <message>
        <source>Align and average the MM spectra of several scans, into a new scan</source>
        <translation>Die MM-Spektren mehrerer Scans ausrichten und zu einem neuen Scan mitteln</translation>
    </message>
    <message>
        <source>Test two…</source>
        <translation>Zwei testen…</translation>
    </message>
    <message>
        <source>Fit a group of spectra with two MM spectra, and test each metabolite&apos;s difference</source>
        <translation>Eine Gruppe von Spektren mit zwei MM-Spektren fitten und den Unterschied je Metabolit testen</translation>
    </message>
    <message>
        <source>Export the MM spectrum</source>
        <translation>MM-Spektrum exportieren</translation>
    </message>
    <message>
        <source>Each scan is cleaned with its own constraints first.</source>
        <translation>Jeder Scan wird zuerst mit seinen eigenen Randbedingungen bereinigt.</translation>
    </message>
    <message>
        <source>Average subjects</source>
        <translation>Probanden mitteln</translation>
    </message>
    <message>
        <source>MM, mean of %1</source>
        <translation>MM, Mittel aus %1</translation>
    </message>
    <message>
        <source>Export for LCModel…</source>
        <translation>Für LCModel exportieren…</translation>
    </message>
    <message>
        <source>A basis with this MM spectrum, and a control file that counts each MM once</source>
        <translation>Eine Basis mit diesem MM-Spektrum und eine Steuerdatei, die jedes MM einmal zählt</translation>
    </message>
</context>
<context>
    <name>residua::FitPreview</name>
    <message>
        <source>Previewing</source>
        <translation>Vorschau wird berechnet</translation>
    </message>
    <message>
        <source>The ordinary scan that is fitted with this MM spectrum</source>
        <translation>Der gewöhnliche Scan, der mit diesem MM-Spektrum gefittet wird</translation>
    </message>
    <message>
        <source>Open the subject&apos;s ordinary scan too, to see how this MM spectrum fits it.</source>
        <translation>Öffnen Sie auch den gewöhnlichen Scan des Probanden, um zu sehen, wie dieses MM-Spektrum dazu passt.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit läuft…</translation>
    </message>
    <message>
        <source>Residual / noise: %1</source>
        <translation>Residuum / Rauschen: %1</translation>
    </message>
</context>
<context>
    <name>residua::FitWorkspace</name>
    <message>
        <source>Fitting</source>
        <translation>Fit läuft</translation>
    </message>
    <message>
        <source>Cancelled; F5 fits</source>
        <translation>Abgebrochen; F5 fittet</translation>
    </message>
    <message>
        <source>Open a spectrum with File &gt; Open, drop one here, or try File &gt; Examples.</source>
        <translation>Öffnen Sie ein Spektrum mit Datei &gt; Öffnen, ziehen Sie eines hierher, oder probieren Sie Datei &gt; Beispiele.</translation>
    </message>
    <message>
        <source>Processing…</source>
        <translation>Verarbeitung…</translation>
    </message>
    <message>
        <source>Out of date; F5 fits</source>
        <translation>Veraltet; F5 fittet</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit läuft…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Not checked; F5 checks</source>
        <translation>Nicht geprüft; F5 prüft</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>In diesem Arbeitsbereich gibt es kein aktuelles Ergebnis.</translation>
    </message>
    <message>
        <source>Adopt settings</source>
        <translation>Einstellungen übernehmen</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Trying other settings</source>
        <translation>Test anderer Einstellungen</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>Resampling</translation>
    </message>
</context>
<context>
    <name>residua::GridWorkspace</name>
    <message>
        <source>Choose voxel</source>
        <translation>Voxel wählen</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Counted from 1</source>
        <translation>Ab 1 gezählt</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Interpolate between voxels, for the eye only</source>
        <translation>Zwischen Voxeln interpolieren, nur für die Anzeige</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Of the map over the anatomy</source>
        <translation>Der Karte über der Anatomie</translation>
    </message>
    <message>
        <source>Anatomy…</source>
        <translation>Anatomie…</translation>
    </message>
    <message>
        <source>Picks a voxel</source>
        <translation>Wählt ein Voxel</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>The left button adds voxels to a mask, and the right one takes them out</source>
        <translation>Die linke Taste fügt einer Maske Voxel hinzu, die rechte entfernt sie</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Take this mask from a NIfTI image</source>
        <translation>Diese Maske aus einem NIfTI-Bild übernehmen</translation>
    </message>
    <message>
        <source>Open a mask</source>
        <translation>Maske öffnen</translation>
    </message>
    <message>
        <source>Load mask</source>
        <translation>Maske laden</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Sichern…</translation>
    </message>
    <message>
        <source>Write this mask as a NIfTI image</source>
        <translation>Diese Maske als NIfTI-Bild schreiben</translation>
    </message>
    <message>
        <source>Save the mask</source>
        <translation>Maske speichern</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Remove this mask</source>
        <translation>Diese Maske entfernen</translation>
    </message>
    <message>
        <source>Clear mask</source>
        <translation>Maske leeren</translation>
    </message>
    <message>
        <source>Paint mask</source>
        <translation>Maske malen</translation>
    </message>
    <message>
        <source>Open an anatomical image</source>
        <translation>Anatomisches Bild öffnen</translation>
    </message>
    <message>
        <source>Load anatomy</source>
        <translation>Anatomie laden</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>The one that is painted, and whose statistics are shown</source>
        <translation>Diejenige, die gemalt und deren Statistik gezeigt wird</translation>
    </message>
    <message>
        <source>Show an image of the same session under the maps: NIfTI, or any file of a DICOM series</source>
        <translation>Ein Bild derselben Sitzung unter den Karten zeigen: NIfTI oder eine beliebige Datei einer DICOM-Serie</translation>
    </message>
    <message>
        <source>NIfTI or DICOM (*)</source>
        <translation>NIfTI oder DICOM (*)</translation>
    </message>
    <message>
        <source>Masks and regions</source>
        <translation>Masken und Regionen</translation>
    </message>
    <message>
        <source>The left map</source>
        <translation>Die linke Karte</translation>
    </message>
    <message>
        <source>The right map</source>
        <translation>Die rechte Karte</translation>
    </message>
    <message>
        <source>Scale of</source>
        <translation>Skala für</translation>
    </message>
    <message>
        <source>Each map keeps its own scale</source>
        <translation>Jede Karte behält ihre eigene Skala</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Values beyond it have the same colour</source>
        <translation>Werte jenseits davon haben dieselbe Farbe</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Diverging suits a difference. Automatic also chooses the limits</source>
        <translation>Divergierend passt zu einer Differenz. Automatisch wählt auch die Grenzen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Diverging</source>
        <translation>Divergierend</translation>
    </message>
    <message>
        <source>Lock across maps and scans</source>
        <translation>Für Karten und Messungen festhalten</translation>
    </message>
    <message>
        <source>Gives this scale to every map of this quantity, in every scan of the project</source>
        <translation>Gibt diese Skala jeder Karte dieser Größe, in jeder Messung des Projekts</translation>
    </message>
    <message>
        <source>Rejected voxels</source>
        <translation>Verworfene Voxel</translation>
    </message>
    <message>
        <source>With the last choice, the others also fade as their CRLB rises</source>
        <translation>Bei der letzten Wahl verblassen auch die übrigen mit steigender CRLB</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Durchsichtig</translation>
    </message>
    <message>
        <source>Fade with the CRLB</source>
        <translation>Mit der CRLB verblassen</translation>
    </message>
    <message>
        <source>Of the anatomy, as a share of its bright tissue</source>
        <translation>Der Anatomie, als Anteil ihres hellen Gewebes</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Fenstermitte</translation>
    </message>
    <message>
        <source>Crop to the head</source>
        <translation>Auf den Kopf zuschneiden</translation>
    </message>
    <message>
        <source>Otherwise the whole grid is shown</source>
        <translation>Sonst wird das ganze Gitter gezeigt</translation>
    </message>
</context>
<context>
    <name>residua::GroupTree</name>
    <message>
        <source>Group and its patterns</source>
        <translation>Gruppe und ihre Muster</translation>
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
        <translation>Ziehen Sie Muster auf eine Gruppe, damit sie deren T1 und T2 teilen; das geht auch mit der rechten Maustaste. Geben Sie eine Zeit als 1400 [900 .. 2000] ein, als =1400 zum Fixieren oder als Namen einer anderen Gruppe, um nur diese Zeit zu teilen.</translation>
    </message>
    <message>
        <source>Not in the model</source>
        <translation>Nicht im Modell</translation>
    </message>
    <message>
        <source>Move to a new group</source>
        <translation>In neue Gruppe verschieben</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>Verschieben nach</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Makromoleküle</translation>
    </message>
    <message>
        <source>Untick it to fit without its lines. The right mouse button splits and merges.</source>
        <translation>Ohne Haken wird ohne ihre Linien gefittet. Die rechte Maustaste teilt und vereint.</translation>
    </message>
    <message>
        <source>Split this group</source>
        <translation>Diese Gruppe teilen</translation>
    </message>
    <message>
        <source>Merge it with the next</source>
        <translation>Mit der nächsten vereinen</translation>
    </message>
</context>
<context>
    <name>residua::ImagingWorkspace</name>
    <message>
        <source>Imaging</source>
        <translation>Bildgebung</translation>
    </message>
    <message>
        <source>Paints the brain</source>
        <translation>Malt das Gehirn</translation>
    </message>
    <message>
        <source>Paints the skull</source>
        <translation>Malt den Schädel</translation>
    </message>
    <message>
        <source>Reconstruct</source>
        <translation>Rekonstruieren</translation>
    </message>
    <message>
        <source>Run the whole pipeline with these settings</source>
        <translation>Den ganzen Ablauf mit diesen Einstellungen ausführen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Hold the solver where it is</source>
        <translation>Den Löser anhalten, wo er steht</translation>
    </message>
    <message>
        <source>Keep and make maps</source>
        <translation>Behalten, kartieren</translation>
    </message>
    <message>
        <source>Water and lipid</source>
        <translation>Wasser und Lipid</translation>
    </message>
    <message>
        <source>Remove water</source>
        <translation>Wasser entfernen</translation>
    </message>
    <message>
        <source>By HSVD, for each coil and k-space point</source>
        <translation>Mit HSVD, für jede Spule und jeden k-Raum-Punkt</translation>
    </message>
    <message>
        <source>Remove lipid</source>
        <translation>Lipid entfernen</translation>
    </message>
    <message>
        <source>It needs the skull and brain masks</source>
        <translation>Dazu sind Schädel- und Hirnmaske nötig</translation>
    </message>
    <message>
        <source>Spare NAA</source>
        <translation>NAA schonen</translation>
    </message>
    <message>
        <source>Lipid rank</source>
        <translation>Lipidrang</translation>
    </message>
    <message>
        <source>Automatic stops when the scalp is no brighter than the brain</source>
        <translation>Die Automatik stoppt, sobald die Kopfhaut nicht heller ist als das Gehirn</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Propose masks</source>
        <translation>Auto-Masken</translation>
    </message>
    <message>
        <source>From the lipid and water images</source>
        <translation>Aus dem Lipid- und dem Wasserbild</translation>
    </message>
    <message>
        <source>Body coil…</source>
        <translation>Körperspule…</translation>
    </message>
    <message>
        <source>Open the body coil&apos;s water scan</source>
        <translation>Wasserscan der Körperspule öffnen</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The paper&apos;s, and the four that it is compared with</source>
        <translation>Das der Publikation und die vier, mit denen es verglichen wird</translation>
    </message>
    <message>
        <source>Low-rank TGV</source>
        <translation>Low-Rank-TGV</translation>
    </message>
    <message>
        <source>Fixed V</source>
        <translation>Festes V</translation>
    </message>
    <message>
        <source>Low-rank TV</source>
        <translation>Low-Rank-TV</translation>
    </message>
    <message>
        <source>TGV alone</source>
        <translation>Nur TGV</translation>
    </message>
    <message>
        <source>No model</source>
        <translation>Kein Modell</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>The number of components</source>
        <translation>Die Zahl der Komponenten</translation>
    </message>
    <message>
        <source>A multiple of the weight that suits the measured noise</source>
        <translation>Ein Vielfaches des Gewichts, das zum gemessenen Rauschen passt</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>2. Ordnung</translation>
    </message>
    <message>
        <source>The weight of TGV&apos;s second term; the paper has 0.25</source>
        <translation>Das Gewicht des zweiten TGV-Terms; in der Publikation 0.25</translation>
    </message>
    <message>
        <source>Shared edges</source>
        <translation>Geteilte Kanten</translation>
    </message>
    <message>
        <source>One norm over all components; the paper has one for each</source>
        <translation>Eine Norm über alle Komponenten; die Publikation hat für jede eine</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>The solver stops sooner once the image has settled</source>
        <translation>Der Löser stoppt früher, sobald das Bild stabil ist</translation>
    </message>
    <message>
        <source>Virtual coils</source>
        <translation>Virt. Spulen</translation>
    </message>
    <message>
        <source>How many are left after compression</source>
        <translation>Wie viele nach der Kompression bleiben</translation>
    </message>
    <message>
        <source>Undersample</source>
        <translation>Unterabtasten</translation>
    </message>
    <message>
        <source>Drop acquired points at random, to try an acceleration</source>
        <translation>Gemessene Punkte zufällig weglassen, um eine Beschleunigung zu erproben</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Iteration %1</translation>
    </message>
    <message>
        <source>Data residual</source>
        <translation>Datenresiduum</translation>
    </message>
    <message>
        <source>Keep reconstruction</source>
        <translation>Rekonstruktion behalten</translation>
    </message>
    <message>
        <source>Metabolites</source>
        <translation>Metaboliten</translation>
    </message>
    <message>
        <source>Metabolites, the run before</source>
        <translation>Metaboliten, voriger Lauf</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Lipid</source>
        <translation>Lipid</translation>
    </message>
    <message>
        <source>Reconstructing…</source>
        <translation>Rekonstruktion…</translation>
    </message>
    <message>
        <source>Press Reconstruct.</source>
        <translation>Drücken Sie Rekonstruieren.</translation>
    </message>
    <message>
        <source>Open multi-coil k-space and its water scan, or the example under File.</source>
        <translation>Öffnen Sie einen Mehrspulen-k-Raum und seinen Wasserscan oder das Beispiel unter Datei.</translation>
    </message>
    <message>
        <source>The settings have changed since. Press Reconstruct.</source>
        <translation>Die Einstellungen wurden seither geändert. Drücken Sie Rekonstruieren.</translation>
    </message>
    <message>
        <source>After a reconstruction, point at a voxel to see its spectrum at each step.</source>
        <translation>Zeigen Sie nach einer Rekonstruktion auf ein Voxel, um sein Spektrum in jedem Schritt zu sehen.</translation>
    </message>
    <message>
        <source>Reconstructed</source>
        <translation>Rekonstruiert</translation>
    </message>
    <message>
        <source>The run before</source>
        <translation>Voriger Lauf</translation>
    </message>
    <message>
        <source>Reconstructing</source>
        <translation>Rekonstruktion</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Restore the part of NAA that lipid removal takes with it</source>
        <translation>Den Teil von NAA wiederherstellen, den die Lipidentfernung mitnimmt</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>%1, with its V below</source>
        <translation>%1, darunter sein V</translation>
    </message>
    <message>
        <source>Which image is shown</source>
        <translation>Welches Bild gezeigt wird</translation>
    </message>
    <message>
        <source>Reconstruct again with added noise, for the CRLBs, and add the spectra to the project as a scan</source>
        <translation>Für die CRLBs mit zugefügtem Rauschen erneut rekonstruieren und die Spektren dem Projekt als Messung hinzufügen</translation>
    </message>
    <message>
        <source>Replicas</source>
        <translation>Replikate</translation>
    </message>
    <message>
        <source>Pairs of reconstructions with added noise, from which the maps get their CRLBs</source>
        <translation>Paare von Rekonstruktionen mit zugefügtem Rauschen, aus denen die Karten ihre CRLBs erhalten</translation>
    </message>
    <message>
        <source>Imaging reconstructs k-space, and this scan holds spectra.</source>
        <translation>Bildgebung rekonstruiert den k-Raum, dieser Scan enthält aber Spektren.</translation>
    </message>
    <message>
        <source>Press Keep and make maps.</source>
        <translation>Drücken Sie „Behalten, kartieren“.</translation>
    </message>
    <message>
        <source>Take a value from the sweep</source>
        <translation>Wert aus der Reihe übernehmen</translation>
    </message>
    <message>
        <source>Try it out</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>Sweep λ</source>
        <translation>λ variieren</translation>
    </message>
    <message>
        <source>Show the images for lower and higher values side by side</source>
        <translation>Die Bilder für kleinere und größere Werte nebeneinander zeigen</translation>
    </message>
    <message>
        <source>Sweep the rank</source>
        <translation>Rang variieren</translation>
    </message>
    <message>
        <source>1 voxel</source>
        <translation>1 Voxel</translation>
    </message>
    <message>
        <source>2 voxels</source>
        <translation>2 Voxel</translation>
    </message>
    <message>
        <source>4 voxels</source>
        <translation>4 Voxel</translation>
    </message>
    <message>
        <source>Lesion</source>
        <translation>Läsion</translation>
    </message>
    <message>
        <source>It lacks half of the strongest peak</source>
        <translation>Ihr fehlt die Hälfte des stärksten Peaks</translation>
    </message>
    <message>
        <source>Plant a lesion</source>
        <translation>Läsion einsetzen</translation>
    </message>
    <message>
        <source>Add it to the k-space at the picked voxel, and see how much of it comes back</source>
        <translation>Sie am gewählten Voxel zum k-Raum addieren und sehen, wie viel davon zurückkommt</translation>
    </message>
    <message>
        <source>%1 % of its contrast came back.</source>
        <translation>%1 % ihres Kontrasts kamen zurück.</translation>
    </message>
    <message>
        <source>Click a voxel to choose the lesion&apos;s place.</source>
        <translation>Klicken Sie auf ein Voxel, um den Ort der Läsion zu wählen.</translation>
    </message>
    <message>
        <source>Restore lesions</source>
        <translation>Läsionen wiederherstellen</translation>
    </message>
    <message>
        <source>Refit the spots in which the data clearly disagree with the image</source>
        <translation>Stellen neu anpassen, an denen die Daten dem Bild deutlich widersprechen</translation>
    </message>
    <message>
        <source>Slice by slice</source>
        <translation>Schichtweise</translation>
    </message>
    <message>
        <source>Reconstruct as release 0.4.0 did</source>
        <translation>Wie Version 0.4.0 rekonstruieren</translation>
    </message>
    <message>
        <source>The planted lesion, as it came back</source>
        <translation>Die eingesetzte Läsion, wie sie zurückkam</translation>
    </message>
</context>
<context>
    <name>residua::InversionSeriesPanel</name>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>TI (ms)</source>
        <translation>TI (ms)</translation>
    </message>
    <message>
        <source>Tick the scans that belong to the inversion series, or that have a long echo time</source>
        <translation>Haken Sie die Scans an, die zur Inversionsserie gehören oder eine lange Echozeit haben</translation>
    </message>
    <message>
        <source>The inversion time; empty for the header&apos;s, or &apos;long TE&apos; for a scan at a long echo time</source>
        <translation>Die Inversionszeit; leer für die des Headers oder &apos;long TE&apos; für einen Scan mit langer Echozeit</translation>
    </message>
    <message>
        <source>Add the proposed peaks</source>
        <translation>Vorschläge übernehmen</translation>
    </message>
    <message>
        <source>Those that change sign or outlive the macromolecules; the TI series page marks them</source>
        <translation>Peaks, die das Vorzeichen wechseln oder die Makromoleküle überdauern; die Seite TI-Serie markiert sie</translation>
    </message>
    <message>
        <source>Peaks from the series</source>
        <translation>Peaks aus der Serie</translation>
    </message>
    <message>
        <source>Scans of the series</source>
        <translation>Scans der Serie</translation>
    </message>
    <message>
        <source>long TE</source>
        <translation>lange TE</translation>
    </message>
    <message>
        <source>Open the scans at other inversion times, and one at a long echo time if you have it. Tick them in the table below.</source>
        <translation>Öffnen Sie die Scans mit anderen Inversionszeiten und, falls vorhanden, einen mit langer Echozeit. Haken Sie sie in der Tabelle unten an.</translation>
    </message>
    <message>
        <source>TI %1</source>
        <translation>TI %1</translation>
    </message>
    <message>
        <source>Metabolites are nulled best at TI %1 ms.</source>
        <translation>Die Metaboliten werden bei TI %1 ms am besten genullt.</translation>
    </message>
    <message>
        <source>Proposed residuals: %1.</source>
        <translation>Vorgeschlagene Restpeaks: %1.</translation>
    </message>
</context>
<context>
    <name>residua::IterationHistory</name>
    <message>
        <source>Select two iterations, with Ctrl held, to compare them; or one, to compare it with the latest.</source>
        <translation>Wählen Sie mit gedrückter Strg-Taste zwei Iterationen zum Vergleich, oder eine zum Vergleich mit der neuesten.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Go back to it</source>
        <translation>Dahin zurück</translation>
    </message>
    <message>
        <source>Take the constraints of the selected iteration, as a new one</source>
        <translation>Die Randbedingungen der gewählten Iteration als neue übernehmen</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
    <message>
        <source>%1. %2 (peaks: %3, %4)</source>
        <translation>%1. %2 (Peaks: %3, %4)</translation>
    </message>
    <message>
        <source>assisted</source>
        <translation>unterstützt</translation>
    </message>
    <message>
        <source>plain AMARES</source>
        <translation>reines AMARES</translation>
    </message>
</context>
<context>
    <name>residua::LawControls</name>
    <message>
        <source>free, shared, or a formula; empty for what * says, or the default</source>
        <translation>free, shared oder eine Formel; leer für das, was * sagt, oder den Standard</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Edit the law</source>
        <translation>Gesetz bearbeiten</translation>
    </message>
    <message>
        <source>What a formula can use, for each spectrum of the data</source>
        <translation>Was eine Formel verwenden kann, für jedes Spektrum der Daten</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Gesetz</translation>
    </message>
    <message>
        <source>Take a ready-made law as text, or save or load one</source>
        <translation>Ein fertiges Gesetz als Text nehmen, oder eines speichern oder laden</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Take peaks, or the settings of Metabolites</source>
        <translation>Peaks nehmen oder die Einstellungen von Metaboliten</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Read a table of variables, or of events</source>
        <translation>Eine Tabelle von Variablen oder Ereignissen lesen</translation>
    </message>
    <message>
        <source>Spectra and averages</source>
        <translation>Spektren und Mittelung</translation>
    </message>
    <message>
        <source>First spectrum</source>
        <translation>Erstes Spektrum</translation>
    </message>
    <message>
        <source>The clock t starts there</source>
        <translation>Dort beginnt die Zeit t</translation>
    </message>
    <message>
        <source>Last spectrum</source>
        <translation>Letztes Spektrum</translation>
    </message>
    <message>
        <source>Later ones are left out</source>
        <translation>Spätere werden weggelassen</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>das letzte</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>The numbers of spectra, such as 3, 17</source>
        <translation>Die Nummern von Spektren, etwa 3, 17</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Spectra with the same variables. Automatically they are averaged if the header tells conditions apart</source>
        <translation>Spektren mit denselben Variablen. Automatisch werden sie gemittelt, wenn der Header Bedingungen unterscheidet</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Average them</source>
        <translation>Mitteln</translation>
    </message>
    <message>
        <source>Keep them apart</source>
        <translation>Getrennt lassen</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mitteln</translation>
    </message>
    <message>
        <source>So many successive spectra; never those of different conditions</source>
        <translation>So viele aufeinanderfolgende Spektren; nie solche verschiedener Bedingungen</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Gleitend</translation>
    </message>
    <message>
        <source>An average starts at every spectrum</source>
        <translation>Bei jedem Spektrum beginnt ein Mittel</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Rest and task alternate, from the first spectrum of the data on</source>
        <translation>Ruhe und Aufgabe wechseln sich ab, vom ersten Spektrum der Daten an</translation>
    </message>
    <message>
        <source>It is the variable stimulus</source>
        <translation>Sie ist die Variable stimulus</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Haemodynamic response</source>
        <translation>Hämodynamische Antwort</translation>
    </message>
    <message>
        <source>Convolve the task and any events with it</source>
        <translation>Die Aufgabe und alle Ereignisse damit falten</translation>
    </message>
    <message>
        <source>Drift from spectrum to spectrum</source>
        <translation>Drift von Spektrum zu Spektrum</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>All lines move together</source>
        <translation>Alle Linien wandern gemeinsam</translation>
    </message>
    <message>
        <source>All lines turn together</source>
        <translation>Alle Linien drehen sich gemeinsam</translation>
    </message>
    <message>
        <source>All lines widen together, so that narrowing is not taken for a change of amount</source>
        <translation>Alle Linien werden gemeinsam breiter, damit eine Verschmälerung nicht als Änderung der Menge gilt</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>Save the law…</source>
        <translation>Gesetz speichern…</translation>
    </message>
    <message>
        <source>Save the law</source>
        <translation>Gesetz speichern</translation>
    </message>
    <message>
        <source>Load a law…</source>
        <translation>Gesetz laden…</translation>
    </message>
    <message>
        <source>Load a law</source>
        <translation>Gesetz laden</translation>
    </message>
    <message>
        <source>Save the values of each spectrum…</source>
        <translation>Werte jedes Spektrums speichern…</translation>
    </message>
    <message>
        <source>Save the values of each spectrum</source>
        <translation>Werte jedes Spektrums speichern</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The basis and settings of Metabolites</source>
        <translation>Die Basis und die Einstellungen von Metaboliten</translation>
    </message>
    <message>
        <source>Choose the signals</source>
        <translation>Signale wählen</translation>
    </message>
    <message>
        <source>The peaks of the Peaks workspace</source>
        <translation>Die Peaks des Arbeitsbereichs Peaks</translation>
    </message>
    <message>
        <source>Read a table of variables</source>
        <translation>Tabelle von Variablen lesen</translation>
    </message>
    <message>
        <source>Read BIDS events</source>
        <translation>BIDS-Ereignisse lesen</translation>
    </message>
    <message>
        <source>Only those of the header</source>
        <translation>Nur die des Headers</translation>
    </message>
    <message>
        <source>* (the rest)</source>
        <translation>* (der Rest)</translation>
    </message>
</context>
<context>
    <name>residua::LawEditor</name>
    <message>
        <source>Law</source>
        <translation>Gesetz</translation>
    </message>
    <message>
        <source>One statement on each line, such as
PCr.amplitude = full - drop * exp(-t / tau)</source>
        <translation>Eine Anweisung je Zeile, etwa
PCr.amplitude = full - drop * exp(-t / tau)</translation>
    </message>
    <message>
        <source>NAME.PARAMETER = free, shared or a formula. NAME.unknown ~ 30 [5 .. 200] gives a start and bounds. The fit follows when you pause, or at Ctrl+Enter.</source>
        <translation>NAME.PARAMETER = free, shared oder eine Formel. NAME.Unbekannte ~ 30 [5 .. 200] gibt Startwert und Grenzen. Der Fit folgt, wenn Sie innehalten, oder mit Strg+Eingabe.</translation>
    </message>
</context>
<context>
    <name>residua::LinesPage</name>
    <message>
        <source>Pick</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Click to add a line. Drag its top or its flanks; Delete removes it.</source>
        <translation>Ein Klick fügt eine Linie hinzu. Ziehen Sie Spitze oder Flanken; Entf entfernt sie.</translation>
    </message>
    <message>
        <source>Group lines</source>
        <translation>Linien gruppieren</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>The selected lines become one entry of the basis, named by what stands before the _</source>
        <translation>Die gewählten Linien werden ein Eintrag der Basis, benannt nach dem Teil vor dem _</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Each selected line becomes an entry of its own</source>
        <translation>Jede gewählte Linie wird ein eigener Eintrag</translation>
    </message>
    <message>
        <source>The usual lines</source>
        <translation>Die üblichen Linien</translation>
    </message>
    <message>
        <source>Take back all edits of the lines</source>
        <translation>Alle Änderungen an den Linien zurücknehmen</translation>
    </message>
    <message>
        <source>The MM spectrum is used as measured, until you edit these lines or choose them as its Form.</source>
        <translation>Das MM-Spektrum wird wie gemessen verwendet, bis Sie diese Linien ändern oder als seine Form wählen.</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Anpassen</translation>
    </message>
</context>
<context>
    <name>residua::LipidsWorkspace</name>
    <message>
        <source>Lipids</source>
        <translation>Lipide</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleich läuft</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>For filter diagonalisation, drag with Shift held to add a window, or drag a window&apos;s edge.</source>
        <translation>Ziehen Sie für die Filterdiagonalisierung mit gedrückter Umschalttaste ein Fenster auf, oder ziehen Sie den Rand eines Fensters.</translation>
    </message>
    <message>
        <source>Triglycerides</source>
        <translation>Triglyceride</translation>
    </message>
    <message>
        <source>Choose method</source>
        <translation>Methode wählen</translation>
    </message>
    <message>
        <source>Shifts and T2s</source>
        <translation>Versch. und T2</translation>
    </message>
    <message>
        <source>Methods side by side</source>
        <translation>Methodenvergleich</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Joint is one fit with a Voigt shape and eddy currents. Stepwise and peaks are the paper&apos;s two.</source>
        <translation>Gemeinsam ist ein einziger Fit mit Voigt-Form und Wirbelströmen. Schrittweise und Peaks sind die beiden der Publikation.</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Eddy-current phase</source>
        <translation>Wirbelstromphase</translation>
    </message>
    <message>
        <source>Fit a smooth phase over the start of the FID</source>
        <translation>Eine glatte Phase über den Anfang des FID fitten</translation>
    </message>
    <message>
        <source>Fit the chain length</source>
        <translation>Kettenlänge fitten</translation>
    </message>
    <message>
        <source>Otherwise it is 16.8 + 0.25 ndb</source>
        <translation>Sonst ist sie 16.8 + 0.25 ndb</translation>
    </message>
    <message>
        <source>Undersample</source>
        <translation>Unterabtasten</translation>
    </message>
    <message>
        <source>Fit 32 samples, as multi-echo imaging would. The FID view marks them.</source>
        <translation>32 Abtastpunkte fitten, wie in der Multiecho-Bildgebung. Die FID-Ansicht markiert sie.</translation>
    </message>
    <message>
        <source>Link nmidb to ndb</source>
        <translation>nmidb an ndb binden</translation>
    </message>
    <message>
        <source>nmidb = 0.093 ndb², which is steady but biased</source>
        <translation>nmidb = 0.093 ndb², stabil, aber mit Bias</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Starts</translation>
    </message>
    <message>
        <source>The number of random starts</source>
        <translation>Die Zahl der Zufallsstarts</translation>
    </message>
    <message>
        <source>Correct for T2</source>
        <translation>T2-Korrektur</translation>
    </message>
    <message>
        <source>With the table below</source>
        <translation>Mit der Tabelle unten</translation>
    </message>
    <message>
        <source>The echo time, if the header&apos;s is missing or wrong</source>
        <translation>Die Echozeit, falls sie im Header fehlt oder falsch ist</translation>
    </message>
    <message>
        <source>Map this method&apos;s error</source>
        <translation>Fehlerkarte der Methode</translation>
    </message>
    <message>
        <source>Over all compositions, on simulated signals</source>
        <translation>Über alle Zusammensetzungen, an simulierten Signalen</translation>
    </message>
    <message>
        <source>Error over ndb and nmidb</source>
        <translation>Fehler über ndb und nmidb</translation>
    </message>
    <message>
        <source>Try values by hand</source>
        <translation>Werte ausprobieren</translation>
    </message>
    <message>
        <source>Moving it holds the value, and the rest is fitted around it</source>
        <translation>Verschieben hält den Wert fest, und der Rest wird dazu gefittet</translation>
    </message>
    <message>
        <source>Fat fraction</source>
        <translation>Fettanteil</translation>
    </message>
    <message>
        <source>Fit them again</source>
        <translation>Wieder fitten</translation>
    </message>
    <message>
        <source>Release the values that are held</source>
        <translation>Die festgehaltenen Werte freigeben</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Muskel</translation>
    </message>
    <message>
        <source>Windows for lipids, creatine and water</source>
        <translation>Fenster für Lipide, Kreatin und Wasser</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie publiziert</translation>
    </message>
    <message>
        <source>200 points, and two narrow windows at 1.49 and 1.28 ppm</source>
        <translation>200 Punkte und zwei schmale Fenster bei 1.49 und 1.28 ppm</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>In ppm, as in 0.7:2.4; 2.9:3.3. You can also drag their edges, or add one with Shift held.</source>
        <translation>In ppm, etwa 0.7:2.4; 2.9:3.3. Sie können auch ihre Ränder ziehen oder mit gedrückter Umschalttaste eines hinzufügen.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>How far the basis reaches beyond each window, to take up the neighbours&apos; tails</source>
        <translation>Wie weit die Basis über jedes Fenster hinausreicht, um die Ausläufer der Nachbarn aufzunehmen</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>How much of the FID is used</source>
        <translation>Wie viel vom FID verwendet wird</translation>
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
        <translation>Wie viele Linien bestimmt werden; die Automatik nimmt die über dem Rauschen</translation>
    </message>
    <message>
        <source>Assign EMCL and IMCL</source>
        <translation>EMCL und IMCL zuordnen</translation>
    </message>
    <message>
        <source>Name the muscle&apos;s lines, and give their ratios</source>
        <translation>Die Linien des Muskels benennen und ihre Verhältnisse angeben</translation>
    </message>
    <message>
        <source>Fibre angle</source>
        <translation>Faserwinkel</translation>
    </message>
    <message>
        <source>Between the fibres and the field. It sets where EMCL is expected.</source>
        <translation>Zwischen Fasern und Feld. Er bestimmt, wo EMCL erwartet wird.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Continue with AMARES</source>
        <translation>Weiter mit AMARES</translation>
    </message>
    <message>
        <source>Hand these lines to the Peaks workspace as starting values</source>
        <translation>Diese Linien als Startwerte an den Arbeitsbereich Peaks übergeben</translation>
    </message>
    <message>
        <source>Lines from FDM</source>
        <translation>Linien aus FDM</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Shift (ppm)</source>
        <translation>Versch. (ppm)</translation>
    </message>
    <message>
        <source>T2 (ms)</source>
        <translation>T2 (ms)</translation>
    </message>
    <message>
        <source>Edit the table</source>
        <translation>Tabelle ändern</translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation>Verwendet: %1</translation>
    </message>
    <message>
        <source>In vivo</source>
        <translation>In vivo</translation>
    </message>
    <message>
        <source>The paper&apos;s values for subcutaneous fat at 3 T</source>
        <translation>Die Werte der Publikation für subkutanes Fett bei 3 T</translation>
    </message>
    <message>
        <source>In vitro</source>
        <translation>In vitro</translation>
    </message>
    <message>
        <source>The paper&apos;s values for oils at 4.7 T</source>
        <translation>Die Werte der Publikation für Öle bei 4.7 T</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>A table with the columns ppm and t2_ms</source>
        <translation>Eine Tabelle mit den Spalten ppm und t2_ms</translation>
    </message>
    <message>
        <source>Import shifts and T2s</source>
        <translation>Verschiebungen und T2 importieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Export shifts and T2s</source>
        <translation>Verschiebungen und T2 exportieren</translation>
    </message>
    <message>
        <source>Measure T2s</source>
        <translation>T2 messen</translation>
    </message>
    <message>
        <source>From this scan&apos;s echo times. To make one scan of several, use the right mouse button on the list of scans.</source>
        <translation>Aus den Echozeiten dieses Scans. Per Rechtsklick auf die Scan-Liste machen Sie aus mehreren Scans einen.</translation>
    </message>
    <message>
        <source>T2 of each line</source>
        <translation>T2 jeder Linie</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit läuft…</translation>
    </message>
    <message>
        <source>As described</source>
        <translation>Laut Angabe</translation>
    </message>
    <message>
        <source>Free lines</source>
        <translation>Freie Linien</translation>
    </message>
    <message>
        <source>Each gets its own shift and width, if the table&apos;s leave more than noise</source>
        <translation>Jede erhält ihre eigene Verschiebung und Breite, wenn die der Tabelle mehr als Rauschen übrig lassen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Couplings</source>
        <translation>Kopplungen</translation>
    </message>
    <message>
        <source>Model the multiplets and their evolution. The T2s should then be free of it.</source>
        <translation>Die Multipletts und ihre Evolution modellieren. Die T2-Werte sollten dann frei von ihr sein.</translation>
    </message>
    <message>
        <source>T1 of water</source>
        <translation>T1 von Wasser</translation>
    </message>
    <message>
        <source>T1 of fat</source>
        <translation>T1 von Fett</translation>
    </message>
    <message>
        <source>Corrects for saturation at the scan&apos;s TR</source>
        <translation>Korrigiert die Sättigung bei der TR des Scans</translation>
    </message>
    <message>
        <source>not corrected</source>
        <translation>nicht korrigiert</translation>
    </message>
    <message>
        <source>Liver</source>
        <translation>Leber</translation>
    </message>
    <message>
        <source>The T2s and T1s of the liver at 3 T</source>
        <translation>Die T2- und T1-Werte der Leber bei 3 T</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Muscle windows</source>
        <translation>Muskelfenster</translation>
    </message>
    <message>
        <source>Between the fibres and the field. If it is unknown, it is fitted.</source>
        <translation>Zwischen den Fasern und dem Feld. Ist er unbekannt, wird er angepasst.</translation>
    </message>
    <message>
        <source>For mmol/kg</source>
        <translation>Für mmol/kg</translation>
    </message>
    <message>
        <source>Water content</source>
        <translation>Wassergehalt</translation>
    </message>
    <message>
        <source>Of the muscle, by weight</source>
        <translation>Des Muskels, nach Gewicht</translation>
    </message>
    <message>
        <source>Creatine</source>
        <translation>Kreatin</translation>
    </message>
    <message>
        <source>Total creatine in the muscle</source>
        <translation>Gesamtkreatin im Muskel</translation>
    </message>
    <message>
        <source>Protons</source>
        <translation>Protonen</translation>
    </message>
    <message>
        <source>Of a triglyceride, in the line at 1.3 ppm</source>
        <translation>Eines Triglycerids, in der Linie bei 1,3 ppm</translation>
    </message>
    <message>
        <source>Relaxation times</source>
        <translation>Relaxationszeiten</translation>
    </message>
    <message>
        <source>Lipid</source>
        <translation>Lipid</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>The default is for 3 T</source>
        <translation>Die Vorgabe gilt für 3 T</translation>
    </message>
</context>
<context>
    <name>residua::MacromoleculeEditor</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
</context>
<context>
    <name>residua::MacromoleculesWorkspace</name>
    <message>
        <source>Scans of the series</source>
        <translation>Scans der Serie</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Makromoleküle</translation>
    </message>
    <message>
        <source>Making the MM spectrum</source>
        <translation>MM-Spektrum wird erzeugt</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Click a residual peak of either sign. Drag its handle up or down to subtract more or less; that holds its amplitude.</source>
        <translation>Klicken Sie auf einen Restpeak beliebigen Vorzeichens. Ziehen Sie seinen Griff nach oben oder unten, um mehr oder weniger abzuziehen; das hält seine Amplitude fest.</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>TI series</source>
        <translation>TI-Serie</translation>
    </message>
    <message>
        <source>Two iterations</source>
        <translation>Zwei Iterationen</translation>
    </message>
    <message>
        <source>AMARES and HLSVD</source>
        <translation>AMARES und HLSVD</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>Residue (MM)</source>
        <translation>Rest (MM)</translation>
    </message>
    <message>
        <source>Narrow part</source>
        <translation>Schmal</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Check the phase, then click the residual peaks or choose a Preset.</source>
        <translation>Die Phase prüfen, dann die Restpeaks anklicken oder eine Vorgabe wählen.</translation>
    </message>
    <message>
        <source>When no narrow peak is left, press Add to a basis or Export.</source>
        <translation>Bleibt kein schmaler Peak übrig, drücken Sie „In eine Basis“ oder „Export“.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
</context>
<context>
    <name>residua::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open data, a project or a recipe</source>
        <translation>Daten, ein Projekt oder ein Rezept öffnen</translation>
    </message>
    <message>
        <source>Open a scan &amp;folder…</source>
        <translation>Scan-&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Open a scan folder</source>
        <translation>Scan-Ordner öffnen</translation>
    </message>
    <message>
        <source>Open a &amp;water reference…</source>
        <translation>&amp;Wasserreferenz öffnen…</translation>
    </message>
    <message>
        <source>Open the water reference of this scan</source>
        <translation>Wasserreferenz dieses Scans öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>Be&amp;ispiele</translation>
    </message>
    <message>
        <source>&amp;Save project</source>
        <translation>&amp;Projekt speichern</translation>
    </message>
    <message>
        <source>Save project &amp;as…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>&amp;Dunkle Farben</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;This workspace</source>
        <translation>&amp;Dieser Arbeitsbereich</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;About Residua</source>
        <translation>Über &amp;Residua</translation>
    </message>
    <message>
        <source>About Residua</source>
        <translation>Über Residua</translation>
    </message>
    <message>
        <source>Residua %1, a workbench for in vivo MR spectroscopy.

It is for research, and is not a medical device.
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Residua %1, eine Arbeitsumgebung für die In-vivo-MR-Spektroskopie.

Sie dient der Forschung und ist kein Medizinprodukt.
Freie Software unter der GNU GPL, Version 3 oder neuer.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Open a reference for e&amp;ddy currents…</source>
        <translation>Wirbelstrom-&amp;Referenz öffnen…</translation>
    </message>
    <message>
        <source>Open a separate water scan for eddy currents</source>
        <translation>Eigenen Wasserscan für Wirbelströme öffnen</translation>
    </message>
    <message>
        <source>Open files as one se&amp;ries…</source>
        <translation>Dateien &amp;als eine Serie öffnen…</translation>
    </message>
    <message>
        <source>Choose all spectra of the series</source>
        <translation>Alle Spektren der Serie wählen</translation>
    </message>
    <message>
        <source>You can also drop files on the window.</source>
        <translation>Sie können Dateien auch auf das Fenster ziehen.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Weiter: %1</translation>
    </message>
    <message>
        <source>&amp;Start page</source>
        <translation>S&amp;tartseite</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Layout zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Search commands</source>
        <translation>Befehle &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
</context>
<context>
    <name>residua::MapList</name>
    <message>
        <source>Which map is shown. Type a name to find its maps</source>
        <translation>Welche Karte gezeigt wird. Tippen Sie einen Namen, um seine Karten zu finden</translation>
    </message>
    <message>
        <source>No maps yet</source>
        <translation>Noch keine Karten</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Über die Zeit</translation>
    </message>
    <message>
        <source>The whole fit</source>
        <translation>Der ganze Fit</translation>
    </message>
    <message>
        <source>%1 over time</source>
        <translation>%1 über die Zeit</translation>
    </message>
</context>
<context>
    <name>residua::MapPlot</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
</context>
<context>
    <name>residua::MapsWorkspace</name>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Its settings are those in its own workspace</source>
        <translation>Es gelten die Einstellungen in ihrem eigenen Arbeitsbereich</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Metabolites</source>
        <translation>Metaboliten</translation>
    </message>
    <message>
        <source>Macromolecules</source>
        <translation>Makromoleküle</translation>
    </message>
    <message>
        <source>Triglycerides</source>
        <translation>Triglyceride</translation>
    </message>
    <message>
        <source>Muscle (FDM)</source>
        <translation>Muskel (FDM)</translation>
    </message>
    <message>
        <source>Fit all voxels</source>
        <translation>Alle Voxel fitten</translation>
    </message>
    <message>
        <source>Those in the fit&apos;s mask, if there is one. Cancelling keeps what is done.</source>
        <translation>Die in der Fit-Maske, falls es eine gibt. Beim Abbrechen bleibt das Fertige erhalten.</translation>
    </message>
    <message>
        <source>Refit this one</source>
        <translation>Dieses fitten</translation>
    </message>
    <message>
        <source>Fit the picked voxel with the present settings, and put it into the maps</source>
        <translation>Das gewählte Voxel mit den aktuellen Einstellungen fitten und in die Karten eintragen</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Makes the fit&apos;s mask from the voxels whose signal is above this share of the brightest</source>
        <translation>Bildet die Fit-Maske aus den Voxeln, deren Signal über diesem Anteil des hellsten liegt</translation>
    </message>
    <message>
        <source>Mask by threshold</source>
        <translation>Maske per Schwelle</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>CRLB above</source>
        <translation>CRLB über</translation>
    </message>
    <message>
        <source>SD above</source>
        <translation>SD über</translation>
    </message>
    <message>
        <source>In the map&apos;s own unit</source>
        <translation>In der Einheit der Karte</translation>
    </message>
    <message>
        <source>SNR below</source>
        <translation>SNR unter</translation>
    </message>
    <message>
        <source>The tallest fitted peak over the noise</source>
        <translation>Der höchste gefittete Peak geteilt durch das Rauschen</translation>
    </message>
    <message>
        <source>Width above</source>
        <translation>Breite über</translation>
    </message>
    <message>
        <source>The fitted line width</source>
        <translation>Die gefittete Linienbreite</translation>
    </message>
    <message>
        <source>Open the region&apos;s mean</source>
        <translation>Regionsmittel öffnen</translation>
    </message>
    <message>
        <source>Add its aligned mean spectrum to the project as a scan</source>
        <translation>Ihr ausgerichtetes mittleres Spektrum dem Projekt als Scan hinzufügen</translation>
    </message>
    <message>
        <source>Propagate the noise</source>
        <translation>Rauschfortpflanzung</translation>
    </message>
    <message>
        <source>Tissue fractions…</source>
        <translation>Gewebeanteile…</translation>
    </message>
    <message>
        <source>Export maps…</source>
        <translation>Kartenexport…</translation>
    </message>
    <message>
        <source>Choose method</source>
        <translation>Methode wählen</translation>
    </message>
    <message>
        <source>Fit all voxels first.</source>
        <translation>Fitten Sie zuerst alle Voxel.</translation>
    </message>
    <message>
        <source>Refit voxel</source>
        <translation>Voxel neu fitten</translation>
    </message>
    <message>
        <source>Tissue fractions</source>
        <translation>Gewebeanteile</translation>
    </message>
    <message>
        <source>Grey matter %1, white matter %2, CSF %3</source>
        <translation>Graue Substanz %1, weiße Substanz %2, Liquor %3</translation>
    </message>
    <message>
        <source>Export maps</source>
        <translation>Karten exportieren</translation>
    </message>
    <message>
        <source>The maps are written.</source>
        <translation>Die Karten sind geschrieben.</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Status of the fits</source>
        <translation>Status der Fits</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Paints the fit&apos;s mask</source>
        <translation>Malt die Fit-Maske</translation>
    </message>
    <message>
        <source>Drag with Shift held to see a range&apos;s integral as a map.</source>
        <translation>Ziehen Sie mit gedrückter Umschalttaste, um das Integral eines Bereichs als Karte zu sehen.</translation>
    </message>
    <message>
        <source>The voxel</source>
        <translation>Das Voxel</translation>
    </message>
    <message>
        <source>These data are k-space. Reconstruct them in the Imaging workspace.</source>
        <translation>Dies sind k-Raum-Daten. Rekonstruieren Sie sie im Arbeitsbereich Bildgebung.</translation>
    </message>
    <message>
        <source>Open a grid of spectra to make maps. For a single voxel, load an anatomy to see where it lies.</source>
        <translation>Öffnen Sie ein Gitter von Spektren, um Karten zu erzeugen. Laden Sie bei einem Einzelvoxel eine Anatomie, um seine Lage zu sehen.</translation>
    </message>
    <message>
        <source>Magnitude from %1 to %2 ppm, not fitted</source>
        <translation>Betrag von %1 bis %2 ppm, nicht gefittet</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Fit läuft…</translation>
    </message>
    <message>
        <source>The settings have changed since these maps were made.</source>
        <translation>Die Einstellungen wurden seit dem Erstellen dieser Karten geändert.</translation>
    </message>
    <message>
        <source>Voxel %1, %2, %3</source>
        <translation>Voxel %1, %2, %3</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Fit läuft</translation>
    </message>
    <message>
        <source>Export the regions&apos; table…</source>
        <translation>Regionentabelle exportieren…</translation>
    </message>
    <message>
        <source>The mean and scatter of every map in every region, as CSV</source>
        <translation>Mittelwert und Streuung jeder Karte in jeder Region, als CSV</translation>
    </message>
    <message>
        <source>Export the regions&apos; table</source>
        <translation>Regionentabelle exportieren</translation>
    </message>
    <message>
        <source>Paints a region</source>
        <translation>Malt eine Region</translation>
    </message>
    <message>
        <source>A fit gives the uncertainty</source>
        <translation>Ein Fit liefert die Unsicherheit</translation>
    </message>
    <message>
        <source>Propose a mask</source>
        <translation>Auto-Maske</translation>
    </message>
    <message>
        <source>From the metabolite signal, and the excited volume if the header has it</source>
        <translation>Aus dem Metabolitensignal und dem angeregten Volumen, falls es im Header steht</translation>
    </message>
    <message>
        <source>For each voxel, from maps of grey matter, white matter and CSF, or from FAST&apos;s labels</source>
        <translation>Für jedes Voxel, aus Karten von grauer Substanz, weißer Substanz und Liquor oder aus den Labels von FAST</translation>
    </message>
    <message>
        <source>Export a figure…</source>
        <translation>Abbildung exportieren…</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Results of the voxel</source>
        <translation>Ergebnisse des Voxels</translation>
    </message>
    <message>
        <source>Means over the region</source>
        <translation>Mittelwerte der Region</translation>
    </message>
    <message>
        <source>From %1 to %2 ppm. Drag over a map to choose the block.</source>
        <translation>Von %1 bis %2 ppm. Ziehen Sie über eine Karte, um den Block zu wählen.</translation>
    </message>
    <message>
        <source>Press Fit all voxels. To try settings first, click a voxel and open the method&apos;s workspace.</source>
        <translation>Drücken Sie „Alle Voxel fitten“. Um Einstellungen erst zu erproben, klicken Sie auf ein Voxel und öffnen Sie den Arbeitsbereich der Methode.</translation>
    </message>
    <message>
        <source>This voxel has no fit.</source>
        <translation>Dieses Voxel hat keinen Fit.</translation>
    </message>
    <message>
        <source>A preview; Fit all voxels keeps it</source>
        <translation>Eine Vorschau; „Alle Voxel fitten“ behält sie</translation>
    </message>
    <message>
        <source>Which voxels to fit</source>
        <translation>Zu fittende Voxel</translation>
    </message>
    <message>
        <source>Regions, noise and tissue</source>
        <translation>Regionen, Rauschen, Gewebe</translation>
    </message>
    <message>
        <source>What the results are of</source>
        <translation>Worauf sich die Ergebnisse beziehen</translation>
    </message>
    <message>
        <source>Reconstruct %1 more times with added noise, for finer CRLB maps</source>
        <translation>Noch %1-mal mit zugefügtem Rauschen rekonstruieren, für feinere CRLB-Karten</translation>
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
        <translation>SD (%)</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>A relative limit drops low concentrations, which biases means upwards. Values that rest on a prior fail it too.</source>
        <translation>Eine relative Grenze verwirft niedrige Konzentrationen, was Mittelwerte nach oben verzerrt. Auch Werte, die auf Vorwissen ruhen, verfehlen sie.</translation>
    </message>
    <message>
        <source>These spectra were not regularised, so their CRLBs are already true.</source>
        <translation>Diese Spektren wurden nicht regularisiert, daher stimmen ihre CRLBs bereits.</translation>
    </message>
    <message>
        <source>Maps need a grid. For this single voxel, Anatomy shows where it lies.</source>
        <translation>Karten brauchen ein Gitter. Für dieses Einzelvoxel zeigt Anatomie, wo es liegt.</translation>
    </message>
    <message>
        <source>Read the findings under Means over the region, then press Export maps.</source>
        <translation>Lesen Sie die Befunde unter Mittelwerte der Region, und drücken Sie dann Kartenexport.</translation>
    </message>
    <message>
        <source>Press Fit all voxels.</source>
        <translation>Drücken Sie Alle Voxel fitten.</translation>
    </message>
    <message>
        <source>Point at a voxel to see its fit, then press Export maps.</source>
        <translation>Zeigen Sie auf ein Voxel, um seinen Fit zu sehen, und drücken Sie dann Kartenexport.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Such as: tNAA, tCho ratio, Pi ph. With none, it is the map on show</source>
        <translation>Etwa: tNAA, tCho ratio, Pi ph. Ohne Angabe ist es die gezeigte Karte</translation>
    </message>
    <message>
        <source>Write whole numbers from 1, with commas between.</source>
        <translation>Schreiben Sie ganze Zahlen ab 1, mit Kommas dazwischen.</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>Counted from 1. With none, it is the slice on show</source>
        <translation>Ab 1 gezählt. Ohne Angabe ist es die gezeigte Schicht</translation>
    </message>
    <message>
        <source>Spectra of</source>
        <translation>Spektren von</translation>
    </message>
    <message>
        <source>The numbers of voxels, which are marked on the first map</source>
        <translation>Die Nummern von Voxeln; sie werden auf der ersten Karte markiert</translation>
    </message>
    <message>
        <source>Add the map</source>
        <translation>Karte hinzufügen</translation>
    </message>
    <message>
        <source>The one that is chosen on the Maps page</source>
        <translation>Die auf der Seite Karten gewählte</translation>
    </message>
    <message>
        <source>Add the voxel</source>
        <translation>Voxel hinzufügen</translation>
    </message>
    <message>
        <source>The one that is picked on the Maps page</source>
        <translation>Das auf der Seite Karten gewählte</translation>
    </message>
    <message>
        <source>CRLB maps</source>
        <translation>CRLB-Karten</translation>
    </message>
    <message>
        <source>All on one scale</source>
        <translation>Alle auf einer Skala</translation>
    </message>
    <message>
        <source>All scans</source>
        <translation>Alle Messungen</translation>
    </message>
    <message>
        <source>Every scan of the project that has maps, on the same scales</source>
        <translation>Jede Messung des Projekts, die Karten hat, auf denselben Skalen</translation>
    </message>
    <message>
        <source>A row for each map</source>
        <translation>Eine Zeile je Karte</translation>
    </message>
    <message>
        <source>Otherwise each map is a column</source>
        <translation>Sonst ist jede Karte eine Spalte</translation>
    </message>
    <message>
        <source>Figure width</source>
        <translation>Breite der Abbildung</translation>
    </message>
    <message>
        <source>A journal&apos;s single column is about 85 mm wide, and its page about 170 mm</source>
        <translation>Eine Zeitschriftenspalte ist etwa 85 mm breit, eine Seite etwa 170 mm</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>For all text in the figure</source>
        <translation>Für allen Text der Abbildung</translation>
    </message>
    <message>
        <source>A law over time (Series)</source>
        <translation>Ein Gesetz über die Zeit (Serie)</translation>
    </message>
    <message>
        <source>What the Figure page shows, as SVG, PDF or PNG</source>
        <translation>Was die Seite Abbildung zeigt, als SVG, PDF oder PNG</translation>
    </message>
    <message>
        <source>Write the maps and their quality masks into a folder as NIfTI, with a table of the regions</source>
        <translation>Die Karten und ihre Qualitätsmasken als NIfTI in einen Ordner schreiben, mit einer Tabelle der Regionen</translation>
    </message>
    <message>
        <source>Which time is shown</source>
        <translation>Welcher Zeitpunkt gezeigt wird</translation>
    </message>
    <message>
        <source>Quality limits and export</source>
        <translation>Qualitätsgrenzen und Export</translation>
    </message>
    <message>
        <source>Export only</source>
        <translation>Nur exportieren</translation>
    </message>
    <message>
        <source>Names, such as: tNAA, tCr, Glx. With none, all maps are exported</source>
        <translation>Namen, etwa: tNAA, tCr, Glx. Ohne Angabe werden alle Karten exportiert</translation>
    </message>
    <message>
        <source>Check where the voxel lies, then fit it in Metabolites.</source>
        <translation>Prüfen Sie, wo das Voxel liegt, und fitten Sie es dann unter Metaboliten.</translation>
    </message>
</context>
<context>
    <name>residua::MetaboliteHandover</name>
    <message>
        <source>A new one, simulated for %1</source>
        <translation>Eine neue, simuliert für %1</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Scans that are fitted with this basis get the MM spectrum too</source>
        <translation>Scans, die mit dieser Basis gefittet werden, erhalten auch das MM-Spektrum</translation>
    </message>
    <message>
        <source>Add to a basis</source>
        <translation>Zu einer Basis hinzufügen</translation>
    </message>
    <message>
        <source>The MM spectrum is now in the basis %1.</source>
        <translation>Das MM-Spektrum ist jetzt in der Basis %1.</translation>
    </message>
    <message>
        <source>MM spectrum A</source>
        <translation>MM-Spektrum A</translation>
    </message>
    <message>
        <source>MM spectrum B</source>
        <translation>MM-Spektrum B</translation>
    </message>
    <message>
        <source>It is cleaned with its own constraints first</source>
        <translation>Es wird zuerst mit seinen eigenen Randbedingungen bereinigt</translation>
    </message>
    <message>
        <source>The spectra to fit. All get the Metabolites settings of the first.</source>
        <translation>Die zu fittenden Spektren. Alle erhalten die Metaboliten-Einstellungen des ersten.</translation>
    </message>
    <message>
        <source>Test two MM spectra</source>
        <translation>Zwei MM-Spektren testen</translation>
    </message>
    <message>
        <source>MM spectrum B against A</source>
        <translation>MM-Spektrum B gegen A</translation>
    </message>
    <message>
        <source>Export for LCModel</source>
        <translation>Für LCModel exportieren</translation>
    </message>
    <message>
        <source>LCModel basis (*.BASIS *.basis)</source>
        <translation>LCModel-Basis (*.BASIS *.basis)</translation>
    </message>
</context>
<context>
    <name>residua::MetabolitesWorkspace</name>
    <message>
        <source>Metabolites</source>
        <translation>Metaboliten</translation>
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
        <translation>Wasser in einem Gewebe, ein Metabolit, eine Summe oder &apos;other&apos;. Ein Name in der letzten Zeile fügt einen Eintrag hinzu; Entf stellt den Standard wieder her.</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Drag with Shift held to choose the range that is fitted.</source>
        <translation>Ziehen Sie mit gedrückter Umschalttaste, um den Fitbereich zu wählen.</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Fitbereich</translation>
    </message>
    <message>
        <source>Untick a signal to fit without it</source>
        <translation>Entfernen Sie den Haken, um ohne ein Signal zu fitten</translation>
    </message>
    <message>
        <source>Switch %1</source>
        <translation>%1 umschalten</translation>
    </message>
    <message>
        <source>Relaxation times</source>
        <translation>Relaxationszeiten</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>The Basis workspace simulates and imports others</source>
        <translation>Der Arbeitsbereich Basis simuliert und importiert weitere</translation>
    </message>
    <message>
        <source>Choose basis</source>
        <translation>Basis wählen</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Simulate for this scan</source>
        <translation>Für den Scan simulieren</translation>
    </message>
    <message>
        <source>The echo time, if the header&apos;s is missing or wrong</source>
        <translation>Die Echozeit, falls sie im Header fehlt oder falsch ist</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Bereich (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>Der Teil des Spektrums, der gefittet wird</translation>
    </message>
    <message>
        <source>MM</source>
        <translation>MM</translation>
    </message>
    <message>
        <source>Where the macromolecule signal comes from</source>
        <translation>Woher das Makromolekülsignal stammt</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Simulate lipids</source>
        <translation>Lipide simulieren</translation>
    </message>
    <message>
        <source>Add lipid signals at 0.9, 1.3 and 2.0 ppm</source>
        <translation>Lipidsignale bei 0.9, 1.3 und 2.0 ppm hinzufügen</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>Vorwissen</translation>
    </message>
    <message>
        <source>Free line shape</source>
        <translation>Freie Linienform</translation>
    </message>
    <message>
        <source>Lets the common line shape depart from a Voigt, for a poor shim or eddy currents</source>
        <translation>Lässt die gemeinsame Linienform vom Voigt-Profil abweichen, bei schlechtem Shim oder Wirbelströmen</translation>
    </message>
    <message>
        <source>First-order phase</source>
        <translation>Phase 1. Ordnung</translation>
    </message>
    <message>
        <source>Fits a small delay</source>
        <translation>Fittet eine kleine Verzögerung</translation>
    </message>
    <message>
        <source>Shift SD</source>
        <translation>SD Versch.</translation>
    </message>
    <message>
        <source>How far each metabolite may move on its own</source>
        <translation>Wie weit sich jeder Metabolit einzeln verschieben darf</translation>
    </message>
    <message>
        <source>Width SD</source>
        <translation>SD Breite</translation>
    </message>
    <message>
        <source>How much each metabolite&apos;s width may differ, at 3 T</source>
        <translation>Wie stark die Breite jedes Metaboliten abweichen darf, bei 3 T</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>How far off the reference may be</source>
        <translation>Wie weit die Referenz abweichen darf</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinie</translation>
    </message>
    <message>
        <source>Choose its stiffness from the data</source>
        <translation>Steifigkeit aus den Daten</translation>
    </message>
    <message>
        <source>Takes the stiffness under which the data are most likely</source>
        <translation>Nimmt die Steifigkeit, bei der die Daten am wahrscheinlichsten sind</translation>
    </message>
    <message>
        <source>Flexibility</source>
        <translation>Flexibilität</translation>
    </message>
    <message>
        <source>The baseline&apos;s degrees of freedom per ppm</source>
        <translation>Die Freiheitsgrade der Basislinie pro ppm</translation>
    </message>
    <message>
        <source>This scan has no water reference, so there are no concentrations. Use File &gt; Open a water reference.</source>
        <translation>Dieser Scan hat keine Wasserreferenz; daher gibt es keine Konzentrationen. Nutzen Sie Datei &gt; Wasserreferenz öffnen.</translation>
    </message>
    <message>
        <source>Visible water</source>
        <translation>Sichtb. Wasser</translation>
    </message>
    <message>
        <source>Its concentration in the tissue, in place of what the fractions give</source>
        <translation>Seine Konzentration im Gewebe, statt der aus den Anteilen berechneten</translation>
    </message>
    <message>
        <source>from the tissues</source>
        <translation>aus den Geweben</translation>
    </message>
    <message>
        <source>Correct for relaxation</source>
        <translation>Relaxationskorrektur</translation>
    </message>
    <message>
        <source>The repetition time, if the header&apos;s is missing or wrong</source>
        <translation>Die Repetitionszeit, falls sie im Header fehlt oder falsch ist</translation>
    </message>
    <message>
        <source>Grey matter</source>
        <translation>Graue Subst.</translation>
    </message>
    <message>
        <source>White matter</source>
        <translation>Weiße Subst.</translation>
    </message>
    <message>
        <source>CSF</source>
        <translation>Liquor</translation>
    </message>
    <message>
        <source>Water content</source>
        <translation>Wassergehalt</translation>
    </message>
    <message>
        <source>Visible water, as a share of pure water</source>
        <translation>Sichtbares Wasser, als Anteil von reinem Wasser</translation>
    </message>
    <message>
        <source>The times are in ms, and at least 4.</source>
        <translation>Die Zeiten sind in ms und mindestens 4.</translation>
    </message>
    <message>
        <source>Your value</source>
        <translation>Ihr Wert</translation>
    </message>
    <message>
        <source>The sequence that the basis is simulated for</source>
        <translation>Die Sequenz, für die die Basis simuliert wird</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulse</translation>
    </message>
    <message>
        <source>Typical ones suit a scanner&apos;s data, and ideal ones suit many simulations. Automatic goes by whether the file names a scanner.</source>
        <translation>Typische passen zu Scannerdaten, ideale zu vielen Simulationen. Automatisch richtet sich danach, ob die Datei einen Scanner nennt.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>Typisch</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>The mixing time of STEAM, if the header&apos;s is missing or wrong</source>
        <translation>Die Mischzeit von STEAM, falls die im Header fehlt oder falsch ist</translation>
    </message>
    <message>
        <source>Measured, if any</source>
        <translation>Gemessen, falls da</translation>
    </message>
    <message>
        <source>MM lines</source>
        <translation>MM-Linien</translation>
    </message>
    <message>
        <source>The pattern of simulated macromolecules</source>
        <translation>Das Muster der simulierten Makromoleküle</translation>
    </message>
    <message>
        <source>Human brain</source>
        <translation>Menschliches Gehirn</translation>
    </message>
    <message>
        <source>Like LCModel&apos;s</source>
        <translation>Wie in LCModel</translation>
    </message>
    <message>
        <source>Remove spurious echoes</source>
        <translation>Störechos entfernen</translation>
    </message>
    <message>
        <source>Takes signal that swells after the metabolites have decayed out of the residual, and draws it</source>
        <translation>Nimmt Signal, das nach dem Abklingen der Metaboliten anschwillt, aus dem Residuum und zeichnet es</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Adaptive gives way only where water, lipid, macromolecules or a roll demand it. Uniform has one stiffness everywhere.</source>
        <translation>Adaptiv gibt nur dort nach, wo Wasser, Lipid, Makromoleküle oder eine Welle es verlangen. Einheitlich ist überall gleich steif.</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptiv</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Einheitlich</translation>
    </message>
    <message>
        <source>With a broad foot</source>
        <translation>Mit breitem Fuß</translation>
    </message>
    <message>
        <source>Lets part of the voxel be shimmed worse than the rest</source>
        <translation>Lässt zu, dass ein Teil des Voxels schlechter geshimmt ist als der Rest</translation>
    </message>
    <message>
        <source>As described</source>
        <translation>Laut Angabe</translation>
    </message>
    <message>
        <source>Infer what the header lacks</source>
        <translation>Fehlende Angaben ableiten</translation>
    </message>
    <message>
        <source>Tries the sequences and echo times, and takes the one that fits best</source>
        <translation>Probiert die Sequenzen und Echozeiten durch und nimmt die am besten passende</translation>
    </message>
    <message>
        <source>Priors for this kind of sample</source>
        <translation>Vorwissen für diese Probenart</translation>
    </message>
    <message>
        <source>Steadies weak metabolites and the splitting of tNAA, tCr and tCho. In a phantom, holds absent compounds at zero.</source>
        <translation>Stabilisiert schwache Metaboliten und die Aufteilung von tNAA, tCr und tCho. Hält in einem Phantom fehlende Substanzen auf null.</translation>
    </message>
    <message>
        <source>A default for this kind of sample</source>
        <translation>Ein Standardwert für diese Probenart</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Fit again under other defensible settings, and show how far the numbers move</source>
        <translation>Mit anderen vertretbaren Einstellungen neu fitten und zeigen, wie stark sich die Zahlen ändern</translation>
    </message>
    <message>
        <source>Molal too</source>
        <translation>Auch molal</translation>
    </message>
    <message>
        <source>Also give mmol per kg of tissue water, as Osprey does</source>
        <translation>Auch mmol pro kg Gewebewasser angeben, wie Osprey</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Macromolecules, lipids and echoes</source>
        <translation>Makromoleküle, Lipide, Echos</translation>
    </message>
    <message>
        <source>Read relaxation times…</source>
        <translation>Relaxationszeiten lesen…</translation>
    </message>
    <message>
        <source>From a table with the columns name, T1 and T2</source>
        <translation>Aus einer Tabelle mit den Spalten name, T1 und T2</translation>
    </message>
    <message>
        <source>Open a table of relaxation times</source>
        <translation>Tabelle mit Relaxationszeiten öffnen</translation>
    </message>
    <message>
        <source>Forget the learnt model</source>
        <translation>Gelerntes Modell vergessen</translation>
    </message>
    <message>
        <source>Fit this scan without what a study has learnt</source>
        <translation>Diese Messung ohne das anpassen, was eine Studie gelernt hat</translation>
    </message>
    <message>
        <source>Firmness</source>
        <translation>Festigkeit</translation>
    </message>
    <message>
        <source>More makes the amounts repeat better, at the risk of a bias</source>
        <translation>Mehr lässt die Mengen weniger streuen, kann sie aber verzerren</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>Gewebe</translation>
    </message>
    <message>
        <source>With the times under Relaxation</source>
        <translation>Mit den Zeiten unter Relaxation</translation>
    </message>
</context>
<context>
    <name>residua::OverlayButton</name>
    <message>
        <source>Overlay</source>
        <translation>Überlagern</translation>
    </message>
    <message>
        <source>Draw another scan, or keep this fit to compare it with the next</source>
        <translation>Einen anderen Scan zeichnen, oder diesen Fit zum Vergleich mit dem nächsten behalten</translation>
    </message>
    <message>
        <source>Keep the present fit</source>
        <translation>Aktuellen Fit behalten</translation>
    </message>
    <message>
        <source>Kept fit %1</source>
        <translation>Behaltener Fit %1</translation>
    </message>
    <message>
        <source>Remove the overlays</source>
        <translation>Überlagerungen entfernen</translation>
    </message>
    <message>
        <source>%1, scaled</source>
        <translation>%1, skaliert</translation>
    </message>
    <message>
        <source>Fit of %1</source>
        <translation>Fit von %1</translation>
    </message>
    <message>
        <source>Overlaying</source>
        <translation>Überlagerung läuft</translation>
    </message>
</context>
<context>
    <name>residua::PeakEditor</name>
    <message>
        <source>Edit prior knowledge</source>
        <translation>Vorwissen ändern</translation>
    </message>
    <message>
        <source>Add peak</source>
        <translation>Peak hinzufügen</translation>
    </message>
    <message>
        <source>Delete peak</source>
        <translation>Peak löschen</translation>
    </message>
    <message>
        <source>Drag peak</source>
        <translation>Peak ziehen</translation>
    </message>
    <message>
        <source>No further peak in view stands %1 noise SDs above its surroundings.</source>
        <translation>Kein weiterer sichtbarer Peak ragt %1 Rausch-SDs über seine Umgebung.</translation>
    </message>
    <message>
        <source>Find peaks</source>
        <translation>Peaksuche</translation>
    </message>
    <message>
        <source>Import prior knowledge</source>
        <translation>Vorwissen importieren</translation>
    </message>
    <message>
        <source>Export prior knowledge</source>
        <translation>Vorwissen exportieren</translation>
    </message>
    <message>
        <source>pyAMARES sheet (*.csv)</source>
        <translation>pyAMARES-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>All peaks</source>
        <translation>Alle Peaks</translation>
    </message>
    <message>
        <source>Overall phase</source>
        <translation>Gesamtphase</translation>
    </message>
    <message>
        <source>Added to each peak&apos;s phase</source>
        <translation>Wird zur Phase jedes Peaks addiert</translation>
    </message>
    <message>
        <source>Fit the overall phase</source>
        <translation>Gesamtphase fitten</translation>
    </message>
    <message>
        <source>For this, at least one peak&apos;s own phase must be fixed</source>
        <translation>Dazu muss die eigene Phase mindestens eines Peaks fest sein</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source>Added to the time of the first sample. It acts as a first-order phase.</source>
        <translation>Wird zur Zeit des ersten Abtastpunkts addiert. Sie wirkt als Phase erster Ordnung.</translation>
    </message>
    <message>
        <source>Fit the begin time</source>
        <translation>Startzeit fitten</translation>
    </message>
    <message>
        <source>For this, the peaks&apos; phases must be fixed or linked</source>
        <translation>Dazu müssen die Phasen der Peaks fest oder verknüpft sein</translation>
    </message>
    <message>
        <source>Data to fit</source>
        <translation>Daten im Fit</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Leave out the first points, which hold the broadest signals</source>
        <translation>Die ersten Punkte auslassen, die die breitesten Signale enthalten</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Weight the first points with a quarter sine, which plays down broad signals</source>
        <translation>Die ersten Punkte mit einem Viertelsinus gewichten, was breite Signale abschwächt</translation>
    </message>
    <message>
        <source>Last point</source>
        <translation>Endpunkt</translation>
    </message>
    <message>
        <source>Leave out the points after this one</source>
        <translation>Die Punkte nach diesem auslassen</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Only a range of shifts</source>
        <translation>Nur ein ppm-Bereich</translation>
    </message>
    <message>
        <source>Ticking this takes the range in view. You can also drag over the spectrum with Shift held.</source>
        <translation>Anhaken übernimmt den sichtbaren Bereich. Sie können auch mit gedrückter Umschalttaste über das Spektrum ziehen.</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Bereich (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>Der Teil des Spektrums, der gefittet wird</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Starts</translation>
    </message>
    <message>
        <source>Also try random starting values within the bounds, and keep the best fit</source>
        <translation>Auch zufällige Startwerte innerhalb der Grenzen versuchen und den besten Fit behalten</translation>
    </message>
    <message>
        <source>Prior knowledge (*.json *.csv *.tsv *.txt *.xlsx)</source>
        <translation>Vorwissen (*.json *.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Whole (*.json)</source>
        <translation>Vollständig (*.json)</translation>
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
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Selected peak</source>
        <translation>Gewählter Peak</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>The parameter that the controls below change</source>
        <translation>Der Parameter, den die Felder darunter ändern</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>The fixed value, or the start</source>
        <translation>Der feste Wert oder der Startwert</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>The ratio to the other peak&apos;s value</source>
        <translation>Das Verhältnis zum Wert des anderen Peaks</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>The offset from the other peak&apos;s value</source>
        <translation>Der Versatz zum Wert des anderen Peaks</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>What is expected before the data are seen</source>
        <translation>Was erwartet wird, bevor die Daten bekannt sind</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>Plus/minus</translation>
    </message>
    <message>
        <source>The SD of a soft constraint; empty for none</source>
        <translation>Die SD einer weichen Randbedingung; leer für keine</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>The lower bound; empty for none</source>
        <translation>Die untere Grenze; leer für keine</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>The upper bound; empty for none</source>
        <translation>Die obere Grenze; leer für keine</translation>
    </message>
    <message>
        <source>about %1 ± %2</source>
        <translation>etwa %1 ± %2</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>fixed at %1</source>
        <translation>auf %1 fixiert</translation>
    </message>
    <message>
        <source>that of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Bounded</source>
        <translation>Begrenzt</translation>
    </message>
    <message>
        <source>Soft: a mean and an SD</source>
        <translation>Weich: Mittelwert und SD</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Linked to another peak</source>
        <translation>Mit anderem Peak verknüpft</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Er ist</translation>
    </message>
    <message>
        <source>How the fit may choose this parameter</source>
        <translation>Wie der Fit diesen Parameter wählen darf</translation>
    </message>
    <message>
        <source>Edit prior knowledge</source>
        <translation>Vorwissen ändern</translation>
    </message>
    <message>
        <source>Follows</source>
        <translation>Folgt</translation>
    </message>
    <message>
        <source>The peak whose parameter this one follows</source>
        <translation>Der Peak, dessen Parameter dieser folgt</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Keines von beiden</translation>
    </message>
    <message>
        <source>The ratio</source>
        <translation>Das Verhältnis</translation>
    </message>
    <message>
        <source>The offset</source>
        <translation>Der Versatz</translation>
    </message>
    <message>
        <source>Also fit</source>
        <translation>Auch fitten</translation>
    </message>
    <message>
        <source>The ratio or the offset of a link can be fitted too</source>
        <translation>Das Verhältnis oder der Versatz einer Verknüpfung lässt sich mitfitten</translation>
    </message>
</context>
<context>
    <name>residua::PeakTable</name>
    <message>
        <source>Peak</source>
        <translation>Peak</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Shift (ppm)</source>
        <translation>Versch. (ppm)</translation>
    </message>
    <message>
        <source>Width (Hz)</source>
        <translation>Breite (Hz)</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Phase (°)</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>J (Hz)</source>
        <translation>J (Hz)</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>The name that links and results use</source>
        <translation>Der Name, den Verknüpfungen und Ergebnisse verwenden</translation>
    </message>
    <message>
        <source>The signal at time zero, of the whole multiplet</source>
        <translation>Das Signal des ganzen Multipletts zur Zeit null</translation>
    </message>
    <message>
        <source>The centre of the line or multiplet</source>
        <translation>Die Mitte der Linie oder des Multipletts</translation>
    </message>
    <message>
        <source>The full width at half maximum</source>
        <translation>Die volle Halbwertsbreite</translation>
    </message>
    <message>
        <source>On top of the overall phase</source>
        <translation>Zusätzlich zur Gesamtphase</translation>
    </message>
    <message>
        <source>0 is Lorentzian, 1 is Gaussian, and a Voigt line lies between</source>
        <translation>0 ist Lorentz, 1 ist Gauß, und eine Voigt-Linie liegt dazwischen</translation>
    </message>
    <message>
        <source>The spacing of a multiplet&apos;s lines</source>
        <translation>Der Linienabstand eines Multipletts</translation>
    </message>
    <message>
        <source>singlet, doublet, triplet, quartet, or heights such as 1:2:1</source>
        <translation>singlet, doublet, triplet, quartet oder Höhen wie 1:2:1</translation>
    </message>
    <message>
        <source>The starting value lies outside its bounds.</source>
        <translation>Der Startwert liegt außerhalb seiner Grenzen.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Bounded</source>
        <translation>Begrenzt</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>Verknüpft</translation>
    </message>
    <message>
        <source>Bounded near this value</source>
        <translation>Nahe diesem Wert begrenzt</translation>
    </message>
    <message>
        <source>Equal to</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Keep the present ratio or offset to</source>
        <translation>Verhältnis oder Versatz beibehalten zu</translation>
    </message>
    <message>
        <source>Delete peak</source>
        <translation>Peak löschen</translation>
    </message>
    <message>
        <source>Type 3.02 (free), 3.02 [2.9 .. 3.1] (bounded), 3.02 +- 0.01 (soft), =3.02 (fixed), or a link: A, A*0.5, A-7Hz. With ~ the ratio or offset is fitted: A*~0.5. The right mouse button offers the same.</source>
        <translation>Geben Sie 3.02 (frei), 3.02 [2.9 .. 3.1] (begrenzt), 3.02 +- 0.01 (weich), =3.02 (fest) oder eine Verknüpfung ein: A, A*0.5, A-7Hz. Mit ~ wird das Verhältnis oder der Versatz gefittet: A*~0.5. Die rechte Maustaste bietet dasselbe.</translation>
    </message>
</context>
<context>
    <name>residua::PeaksWorkspace</name>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Click to add a peak. Drag its top or its flanks; Delete removes it. Drag with Shift held to fit only that range.</source>
        <translation>Ein Klick fügt einen Peak hinzu. Ziehen Sie seine Spitze oder Flanken; Entf entfernt ihn. Ziehen Sie mit gedrückter Umschalttaste, um nur diesen Bereich zu fitten.</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Fitbereich</translation>
    </message>
    <message>
        <source>Prior knowledge</source>
        <translation>Vorwissen</translation>
    </message>
    <message>
        <source>× noise</source>
        <translation>× Rauschen</translation>
    </message>
    <message>
        <source>Find peaks</source>
        <translation>Peaksuche</translation>
    </message>
    <message>
        <source>Propose peaks for the lines in view that the model does not explain yet</source>
        <translation>Peaks für die sichtbaren Linien vorschlagen, die das Modell noch nicht erklärt</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Replace the peaks with built-in prior knowledge</source>
        <translation>Die Peaks durch eingebautes Vorwissen ersetzen</translation>
    </message>
    <message>
        <source>Find above</source>
        <translation>Suchen ab</translation>
    </message>
    <message>
        <source>How far a peak must stand above its surroundings to be proposed</source>
        <translation>Wie weit ein Peak über seine Umgebung ragen muss, um vorgeschlagen zu werden</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Keep fit</source>
        <translation>Fit merken</translation>
    </message>
    <message>
        <source>Make the fitted values the starting values</source>
        <translation>Die gefitteten Werte zu Startwerten machen</translation>
    </message>
    <message>
        <source>Sums, ratios</source>
        <translation>Summen, Verh.</translation>
    </message>
    <message>
        <source>Refit after every edit</source>
        <translation>Nach jeder Änderung fitten</translation>
    </message>
    <message>
        <source>Without this, the model stays as you drag it, and F5 fits</source>
        <translation>Sonst bleibt das Modell, wie Sie es ziehen, und F5 fittet</translation>
    </message>
    <message>
        <source>Click on a peak in the spectrum, or use Find peaks, a preset or Import.</source>
        <translation>Klicken Sie auf einen Peak im Spektrum, oder nutzen Sie Peaksuche, eine Vorgabe oder Import.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Untergrund</translation>
    </message>
    <message>
        <source>Model broad signals, the flank of water and signals away from the peaks, and include them in the SDs</source>
        <translation>Breite Signale, die Wasserflanke und Signale abseits der Peaks modellieren und in den SDs berücksichtigen</translation>
    </message>
    <message>
        <source>Find the reference</source>
        <translation>Referenz suchen</translation>
    </message>
    <message>
        <source>Seek all peaks as one pattern before fitting, as presets do</source>
        <translation>Vor dem Fit alle Peaks als ein Muster suchen, wie bei Vorgaben</translation>
    </message>
    <message>
        <source>Click a peak, or choose Find peaks or a Preset.</source>
        <translation>Klicken Sie auf einen Peak, oder wählen Sie Peaksuche oder eine Vorgabe.</translation>
    </message>
    <message>
        <source>Formulas of the peaks, separated by semicolons, as in: 3*PCr/GATP; tCr = Cr + PCr; Pi.ppm - PCr.ppm</source>
        <translation>Formeln der Peaks, durch Semikolons getrennt, wie in: 3*PCr/GATP; tCr = Cr + PCr; Pi.ppm - PCr.ppm</translation>
    </message>
    <message>
        <source>Read prior knowledge that was saved whole, or a pyAMARES sheet</source>
        <translation>Vollständig gespeichertes Vorwissen oder eine pyAMARES-Tabelle lesen</translation>
    </message>
    <message>
        <source>Save the prior knowledge whole, or as a pyAMARES sheet</source>
        <translation>Das Vorwissen vollständig oder als pyAMARES-Tabelle speichern</translation>
    </message>
    <message>
        <source>Nuclei</source>
        <translation>Kerne</translation>
    </message>
    <message>
        <source>Give a T1 in seconds, below 100.</source>
        <translation>Geben Sie T1 in Sekunden an, unter 100.</translation>
    </message>
    <message>
        <source>T1s</source>
        <translation>T1-Zeiten</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Peak</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Delete restores the built-in time</source>
        <translation>Entf stellt die eingebaute Zeit wieder her</translation>
    </message>
    <message>
        <source>Give concentrations</source>
        <translation>Konzentrationen angeben</translation>
    </message>
    <message>
        <source>In mM, from a peak whose concentration is known</source>
        <translation>In mM, nach einem Peak mit bekannter Konzentration</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>The peak whose concentration is known</source>
        <translation>Der Peak mit bekannter Konzentration</translation>
    </message>
    <message>
        <source>It has</source>
        <translation>Er hat</translation>
    </message>
    <message>
        <source>The concentration of the reference</source>
        <translation>Die Konzentration der Referenz</translation>
    </message>
    <message>
        <source>Correct for saturation</source>
        <translation>Sättigung korrigieren</translation>
    </message>
    <message>
        <source>Untick this for a fully relaxed scan</source>
        <translation>Für eine voll relaxierte Messung abwählen</translation>
    </message>
    <message>
        <source>Flip angle</source>
        <translation>Flipwinkel</translation>
    </message>
    <message>
        <source>Of the pulse that is repeated every TR</source>
        <translation>Des Pulses, der jedes TR wiederholt wird</translation>
    </message>
    <message>
        <source>from the header</source>
        <translation>aus dem Header</translation>
    </message>
    <message>
        <source>Read T1s…</source>
        <translation>T1 lesen…</translation>
    </message>
    <message>
        <source>From a table with the columns name and t1_ms</source>
        <translation>Aus einer Tabelle mit den Spalten name und t1_ms</translation>
    </message>
    <message>
        <source>Constants for pH and Mg²⁺</source>
        <translation>Konstanten für pH und Mg²⁺</translation>
    </message>
    <message>
        <source>Of the titration curve of phosphate, whose shift counts from PCr</source>
        <translation>Der Titrationskurve von Phosphat, dessen Verschiebung ab PCr zählt</translation>
    </message>
    <message>
        <source>Of the binding of Mg²⁺ to ATP, which narrows the gap between α- and β-ATP</source>
        <translation>Der Bindung von Mg²⁺ an ATP, die den Abstand von α- und β-ATP verkleinert</translation>
    </message>
    <message>
        <source>Acid</source>
        <translation>Säure</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Free ATP</source>
        <translation>Freies ATP</translation>
    </message>
</context>
<context>
    <name>residua::Plot</name>
    <message>
        <source>Plot</source>
        <translation>Grafik</translation>
    </message>
</context>
<context>
    <name>residua::ProcessWorkspace</name>
    <message>
        <source>Process</source>
        <translation>Aufbereiten</translation>
    </message>
    <message>
        <source>Open a file from the scanner, or the example under File.</source>
        <translation>Öffnen Sie eine Datei vom Scanner oder das Beispiel unter Datei.</translation>
    </message>
    <message>
        <source>Use the usual steps</source>
        <translation>Übliche Schritte</translation>
    </message>
    <message>
        <source>Replace the steps with those that suit the data&apos;s dimensions</source>
        <translation>Die Schritte durch solche ersetzen, die zu den Dimensionen der Daten passen</translation>
    </message>
    <message>
        <source>Select a step on the left to see the spectrum before and after it. Click a transient in the image to reject or restore it.</source>
        <translation>Wählen Sie links einen Schritt, um das Spektrum davor und danach zu sehen. Klicken Sie im Bild auf einen Transienten, um ihn zu verwerfen oder zurückzuholen.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transient</translation>
    </message>
    <message>
        <source>Drift (Hz)</source>
        <translation>Drift (Hz)</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>Restore transient</source>
        <translation>Transient zurückholen</translation>
    </message>
    <message>
        <source>Reject transient</source>
        <translation>Transient verwerfen</translation>
    </message>
    <message>
        <source>Before: %1</source>
        <translation>Vorher: %1</translation>
    </message>
    <message>
        <source>Go on to Metabolites or Peaks, or export the processed data.</source>
        <translation>Gehen Sie zu Metaboliten oder Peaks, oder exportieren Sie die verarbeiteten Daten.</translation>
    </message>
</context>
<context>
    <name>residua::ProjectFiles</name>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>%1 is a recipe. Open the data that it is meant for first.</source>
        <translation>%1 ist ein Rezept. Öffnen Sie zuerst die Daten, für die es gedacht ist.</translation>
    </message>
    <message>
        <source>Apply recipe</source>
        <translation>Rezept anwenden</translation>
    </message>
    <message>
        <source>Water reference</source>
        <translation>Wasserreferenz</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Residua project (*.residua)</source>
        <translation>Residua-Projekt (*.residua)</translation>
    </message>
    <message>
        <source>The project has unsaved changes. Save them?</source>
        <translation>Das Projekt hat ungespeicherte Änderungen. Speichern?</translation>
    </message>
    <message>
        <source>Residua ended with unsaved changes, last kept at %1. Open them?</source>
        <translation>Residua wurde mit ungespeicherten Änderungen beendet, zuletzt gesichert: %1. Öffnen?</translation>
    </message>
    <message>
        <source>Use the usual steps</source>
        <translation>Übliche Schritte</translation>
    </message>
    <message>
        <source>Open a series</source>
        <translation>Serie öffnen</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since this window read it. Replace those changes? With No, you choose another name.</source>
        <translation>%1 wurde anderswo geändert, seit dieses Fenster die Datei gelesen hat. Diese Änderungen ersetzen? Mit Nein wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>An analysis is still running, and what it has done will be lost. Stop it?</source>
        <translation>Eine Auswertung läuft noch, und ihre bisherige Arbeit geht verloren. Abbrechen?</translation>
    </message>
</context>
<context>
    <name>residua::RemovalControls</name>
    <message>
        <source>Residual peaks</source>
        <translation>Restpeaks</translation>
    </message>
    <message>
        <source>Phase and reference</source>
        <translation>Phase und Referenz</translation>
    </message>
    <message>
        <source>Adds steps that phase the spectrum and put the first macromolecule peak at 0.9 ppm</source>
        <translation>Fügt Schritte hinzu, die das Spektrum phasieren und den ersten Makromolekülpeak auf 0.9 ppm legen</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Add a metabolite&apos;s peaks, with widths for this field</source>
        <translation>Die Peaks eines Metaboliten hinzufügen, mit Breiten für dieses Feld</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Save or apply constraints</source>
        <translation>Randbedingungen speichern oder anwenden</translation>
    </message>
    <message>
        <source>Tighten</source>
        <translation>Einengen</translation>
    </message>
    <message>
        <source>Centre all bounds on the present estimate and halve them</source>
        <translation>Alle Grenzen auf den aktuellen Schätzwert zentrieren und halbieren</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Let the fit choose again all amplitudes that are held</source>
        <translation>Alle festgehaltenen Amplituden wieder dem Fit überlassen</translation>
    </message>
    <message>
        <source>Assist</source>
        <translation>Stützen</translation>
    </message>
    <message>
        <source>Fit the peaks against a smooth background that stays in the result. Without it, this is plain AMARES, which needs tight bounds.</source>
        <translation>Die Peaks gegen einen glatten Untergrund fitten, der im Ergebnis bleibt. Ohne ihn ist dies reines AMARES, das enge Grenzen braucht.</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Save as a template…</source>
        <translation>Als Vorlage speichern…</translation>
    </message>
    <message>
        <source>Save template</source>
        <translation>Vorlage speichern</translation>
    </message>
    <message>
        <source>Residua recipe (*.json)</source>
        <translation>Residua-Rezept (*.json)</translation>
    </message>
    <message>
        <source>Apply a template…</source>
        <translation>Vorlage anwenden…</translation>
    </message>
    <message>
        <source>Apply template</source>
        <translation>Vorlage anwenden</translation>
    </message>
    <message>
        <source>Import a pyAMARES sheet…</source>
        <translation>pyAMARES-Tabelle importieren…</translation>
    </message>
    <message>
        <source>Export a pyAMARES sheet…</source>
        <translation>pyAMARES-Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Those that stand out</source>
        <translation>Die sich abheben</translation>
    </message>
    <message>
        <source>Proposed peaks</source>
        <translation>Vorgeschlagene Peaks</translation>
    </message>
</context>
<context>
    <name>residua::ResultPanel</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Grafiken</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>As a percentage of: %1</source>
        <translation>In Prozent von: %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>† It is small partly because a prior holds the value.</source>
        <translation>† Sie ist zum Teil deshalb klein, weil Vorwissen den Wert hält.</translation>
    </message>
    <message>
        <source>Click for the parts of the SD.</source>
        <translation>Klicken Sie für die Anteile der SD.</translation>
    </message>
</context>
<context>
    <name>residua::ScaleHistogram</name>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Drag either end of the colours</source>
        <translation>Ziehen Sie eines der Enden der Farben</translation>
    </message>
</context>
<context>
    <name>residua::SensitivityPlot</name>
    <message>
        <source>Change from the reported value (%)</source>
        <translation>Änderung zum berichteten Wert (%)</translation>
    </message>
</context>
<context>
    <name>residua::SensitivityWindow</name>
    <message>
        <source>Adopt these settings</source>
        <translation>Diese Einstellungen übernehmen</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>%1 (rejected)</source>
        <translation>%1 (verworfen)</translation>
    </message>
    <message>
        <source>The reported fit</source>
        <translation>Der berichtete Fit</translation>
    </message>
    <message>
        <source>Bars are ± one SD. Each point is a fit under other settings, hollow if the data reject them. Click one to see it.</source>
        <translation>Balken zeigen ± eine SD. Jeder Punkt ist ein Fit mit anderen Einstellungen, hohl, wenn die Daten sie verwerfen. Klicken Sie auf einen, um ihn zu sehen.</translation>
    </message>
</context>
<context>
    <name>residua::SequencePage</name>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>Simulating the pattern</source>
        <translation>Muster wird simuliert</translation>
    </message>
    <message>
        <source>The duration of the chosen pulse. Its power and its gradient follow</source>
        <translation>Die Dauer des gewählten Pulses. Leistung und Gradient folgen</translation>
    </message>
    <message>
        <source>Load its shape…</source>
        <translation>Form laden…</translation>
    </message>
    <message>
        <source>For the chosen pulse, which keeps its centre, its duration and its slice</source>
        <translation>Für den gewählten Puls, der Mitte, Dauer und Schicht behält</translation>
    </message>
    <message>
        <source>Move a pulse</source>
        <translation>Puls verschieben</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Load a shape</source>
        <translation>Form laden</translation>
    </message>
</context>
<context>
    <name>residua::SeriesModelControls</name>
    <message>
        <source>Comparing</source>
        <translation>Vergleich läuft</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Take a preset, or save or load a model</source>
        <translation>Eine Vorgabe wählen oder ein Modell speichern oder laden</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Fit several variants, and show them side by side</source>
        <translation>Mehrere Varianten fitten und gegenüberstellen</translation>
    </message>
    <message>
        <source>The three levels</source>
        <translation>Die drei Stufen</translation>
    </message>
    <message>
        <source>The three backgrounds</source>
        <translation>Die drei Untergründe</translation>
    </message>
    <message>
        <source>Assumed tCr</source>
        <translation>tCr-Annahme</translation>
    </message>
    <message>
        <source>Concentrations are relative to it</source>
        <translation>Die Konzentrationen beziehen sich darauf</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Bereich (ppm)</translation>
    </message>
    <message>
        <source>The part of the spectrum that is fitted</source>
        <translation>Der Teil des Spektrums, der gefittet wird</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Each spectrum is aligned to its own model, so inverted and nulled ones align too</source>
        <translation>Jedes Spektrum wird an seinem eigenen Modell ausgerichtet, daher auch invertierte und genullte</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Gar nicht</translation>
    </message>
    <message>
        <source>Shift along TE</source>
        <translation>Versch. entlang TE</translation>
    </message>
    <message>
        <source>Each spectrum</source>
        <translation>Jedes Spektrum</translation>
    </message>
    <message>
        <source>Fit the inversion efficiency</source>
        <translation>Inversionseffizienz fitten</translation>
    </message>
    <message>
        <source>Otherwise the inversion is taken as perfect</source>
        <translation>Sonst gilt die Inversion als perfekt</translation>
    </message>
    <message>
        <source>Fit an extra Lorentzian width</source>
        <translation>Zusatz-Lorentz-Breite fitten</translation>
    </message>
    <message>
        <source>Beyond the 1 / (π T2) of each pattern</source>
        <translation>Zusätzlich zu 1 / (π T2) jedes Musters</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Restriction level %1</source>
        <translation>Restriktionsstufe %1</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Background only</source>
        <translation>Nur Untergrund</translation>
    </message>
    <message>
        <source>Use the spin systems of the Basis workspace</source>
        <translation>Spinsysteme des Arbeitsbereichs Basis nutzen</translation>
    </message>
    <message>
        <source>Edit spin system</source>
        <translation>Spinsystem ändern</translation>
    </message>
    <message>
        <source>Save model</source>
        <translation>Modell speichern</translation>
    </message>
    <message>
        <source>Residua recipe (*.json)</source>
        <translation>Residua-Rezept (*.json)</translation>
    </message>
    <message>
        <source>Save the model…</source>
        <translation>Modell speichern…</translation>
    </message>
    <message>
        <source>Save it with the fitted background held…</source>
        <translation>Mit festem gefittetem Untergrund speichern…</translation>
    </message>
    <message>
        <source>Load a model…</source>
        <translation>Modell laden…</translation>
    </message>
    <message>
        <source>Load model</source>
        <translation>Modell laden</translation>
    </message>
    <message>
        <source>Models side by side</source>
        <translation>Modellvergleich</translation>
    </message>
    <message>
        <source>Free line shape</source>
        <translation>Freie Linienform</translation>
    </message>
    <message>
        <source>Where a Voigt shape leaves more than noise</source>
        <translation>Wo eine Voigt-Form mehr als Rauschen übrig lässt</translation>
    </message>
    <message>
        <source>Typical pulses</source>
        <translation>Typische Pulse</translation>
    </message>
    <message>
        <source>In place of ideal ones, if the data come from a scanner</source>
        <translation>Statt idealer, wenn die Daten von einem Scanner stammen</translation>
    </message>
    <message>
        <source>Alignment and line shape</source>
        <translation>Abgleich und Linienform</translation>
    </message>
    <message>
        <source>Scale to water</source>
        <translation>Auf Wasser skalieren</translation>
    </message>
    <message>
        <source>Concentrations come from the water reference, in place of an assumed tCr</source>
        <translation>Die Konzentrationen stammen aus der Wasserreferenz statt aus einem angenommenen tCr</translation>
    </message>
    <message>
        <source>Adaptive baseline</source>
        <translation>Adaptive Basislinie</translation>
    </message>
    <message>
        <source>Where a constant leaves more than noise</source>
        <translation>Wo eine Konstante mehr als Rauschen übrig lässt</translation>
    </message>
    <message>
        <source>Priors for this kind of sample</source>
        <translation>Vorwissen für diese Probenart</translation>
    </message>
    <message>
        <source>Soft ratios between the metabolites, as in Metabolites</source>
        <translation>Weiche Verhältnisse zwischen den Metaboliten, wie in Metaboliten</translation>
    </message>
    <message>
        <source>Sequence of the scan</source>
        <translation>Sequenz der Messung</translation>
    </message>
    <message>
        <source>The scan&apos;s description decides the sequence and TM, until you change them under Simulation</source>
        <translation>Die Beschreibung der Messung bestimmt Sequenz und TM, bis Sie sie unter Simulation ändern</translation>
    </message>
    <message>
        <source>Add a basis for one echo time…</source>
        <translation>Basis für eine Echozeit hinzufügen…</translation>
    </message>
    <message>
        <source>Open a basis set</source>
        <translation>Basissatz öffnen</translation>
    </message>
    <message>
        <source>Choose basis</source>
        <translation>Basis wählen</translation>
    </message>
    <message>
        <source>Simulate the bases</source>
        <translation>Basen simulieren</translation>
    </message>
    <message>
        <source>Water scaling of Metabolites</source>
        <translation>Wasserskalierung aus Metaboliten</translation>
    </message>
    <message>
        <source>Water scaling</source>
        <translation>Wasserskalierung</translation>
    </message>
</context>
<context>
    <name>residua::SeriesTables</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Averages</source>
        <translation>Mittelungen</translation>
    </message>
    <message>
        <source>Untick a spectrum to leave it out. Ctrl+V pastes TE, TI, TR and averages for all rows from a spreadsheet.</source>
        <translation>Entfernen Sie den Haken, um ein Spektrum auszulassen. Strg+V fügt TE, TI, TR und Mittelungen für alle Zeilen aus einer Tabellenkalkulation ein.</translation>
    </message>
    <message>
        <source>The echo time</source>
        <translation>Die Echozeit</translation>
    </message>
    <message>
        <source>Empty for no inversion</source>
        <translation>Leer, wenn ohne Inversion</translation>
    </message>
    <message>
        <source>Between excitations</source>
        <translation>Zwischen den Anregungen</translation>
    </message>
    <message>
        <source>Optional; it refines the weights</source>
        <translation>Optional; verfeinert die Gewichte</translation>
    </message>
    <message>
        <source>Edit the table</source>
        <translation>Tabelle ändern</translation>
    </message>
    <message>
        <source>Metabolite</source>
        <translation>Metabolit</translation>
    </message>
    <message>
        <source>Tied to</source>
        <translation>Gebunden an</translation>
    </message>
    <message>
        <source>Empty for free. Cr*0.5 fixes the ratio to Cr; Cr*~0.5 [0.2 .. 1] fits it within bounds.</source>
        <translation>Leer für frei. Cr*0.5 fixiert das Verhältnis zu Cr; Cr*~0.5 [0.2 .. 1] fittet es innerhalb von Grenzen.</translation>
    </message>
    <message>
        <source>Name another metabolite, as in Cr*0.5.</source>
        <translation>Nennen Sie einen anderen Metaboliten, etwa Cr*0.5.</translation>
    </message>
    <message>
        <source>Edit ratios</source>
        <translation>Verhältnisse ändern</translation>
    </message>
    <message>
        <source>Free parameters: %1</source>
        <translation>Freie Parameter: %1</translation>
    </message>
</context>
<context>
    <name>residua::SeriesWorkspace</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Drag a dashed line to move a border between the background&apos;s groups. Drag with Shift held to choose the range.</source>
        <translation>Ziehen Sie eine gestrichelte Linie, um eine Grenze zwischen den Gruppen des Untergrunds zu verschieben. Ziehen Sie mit gedrückter Umschalttaste, um den Bereich zu wählen.</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Fitbereich</translation>
    </message>
    <message>
        <source>Which spectra are stacked</source>
        <translation>Welche Spektren gestapelt werden</translation>
    </message>
    <message>
        <source>Edit groups</source>
        <translation>Gruppen ändern</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>TE, TI and TR</source>
        <translation>TE, TI und TR</translation>
    </message>
    <message>
        <source>Concentration ratios</source>
        <translation>Konz.-Verhältnisse</translation>
    </message>
    <message>
        <source>Move a border</source>
        <translation>Grenze verschieben</translation>
    </message>
    <message>
        <source>This needs several spectra of one voxel. Use File &gt; Open files as one series.</source>
        <translation>Dies braucht mehrere Spektren eines Voxels. Nutzen Sie Datei &gt; Dateien als eine Serie öffnen.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>One spectrum with its components, or all. A click on the residual image chooses one too</source>
        <translation>Ein Spektrum mit seinen Komponenten, oder alle. Auch ein Klick auf das Residuenbild wählt eines</translation>
    </message>
    <message>
        <source>The variable along the horizontal axis</source>
        <translation>Die Variable entlang der waagerechten Achse</translation>
    </message>
    <message>
        <source>Residual image and curves</source>
        <translation>Residuenbild und Kurven</translation>
    </message>
    <message>
        <source>Edit the law</source>
        <translation>Gesetz bearbeiten</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Gesetz</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>2DJ-IR patterns and background</source>
        <translation>2DJ-IR-Muster und Untergrund</translation>
    </message>
    <message>
        <source>Peaks or a basis, under any law</source>
        <translation>Peaks oder eine Basis, unter beliebigem Gesetz</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>The first is for 1H spectra over TE and TI. The second takes any nucleus and any variable</source>
        <translation>Die erste ist für 1H-Spektren über TE und TI. Die zweite nimmt jeden Kern und jede Variable</translation>
    </message>
    <message>
        <source>Keep for comparison</source>
        <translation>Zum Vergleich behalten</translation>
    </message>
    <message>
        <source>Later fits of these spectra are compared with this one by Akaike&apos;s criterion</source>
        <translation>Spätere Fits dieser Spektren werden nach Akaikes Kriterium mit diesem verglichen</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>In diesem Arbeitsbereich gibt es kein aktuelles Ergebnis.</translation>
    </message>
    <message>
        <source>Spectrum %1 of %2</source>
        <translation>Spektrum %1 von %2</translation>
    </message>
    <message>
        <source>As the law</source>
        <translation>Wie das Gesetz</translation>
    </message>
    <message>
        <source>The kept fit is the first, and this one the second.</source>
        <translation>Der behaltene Fit ist der erste, dieser der zweite.</translation>
    </message>
    <message>
        <source>A fit is kept. Change the model to compare.</source>
        <translation>Ein Fit ist behalten. Ändern Sie das Modell, um zu vergleichen.</translation>
    </message>
    <message>
        <source>A series needs several spectra of one voxel.</source>
        <translation>Eine Serie braucht mehrere Spektren eines Voxels.</translation>
    </message>
    <message>
        <source>Edit the law here. Maps fits it in every voxel.</source>
        <translation>Bearbeiten Sie das Gesetz hier. Karten fittet es in jedem Voxel.</translation>
    </message>
</context>
<context>
    <name>residua::SideView</name>
    <message>
        <source>Comparing</source>
        <translation>Vergleich läuft</translation>
    </message>
    <message>
        <source>Select two iterations in the history.</source>
        <translation>Wählen Sie zwei Iterationen im Verlauf.</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Iteration %1</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>The difference is %1 minus %2.</source>
        <translation>Die Differenz ist %1 minus %2.</translation>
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
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Make a basis set for each echo time</source>
        <translation>Für jede Echozeit einen Basissatz erzeugen</translation>
    </message>
    <message>
        <source>Match the scan</source>
        <translation>Wie der Scan</translation>
    </message>
    <message>
        <source>Take the sequence, timing, field and sampling from the current scan</source>
        <translation>Sequenz, Zeiten, Feld und Abtastung vom aktuellen Scan übernehmen</translation>
    </message>
    <message>
        <source>TE (ms)</source>
        <translation>TE (ms)</translation>
    </message>
    <message>
        <source>One echo time, or several separated by blanks</source>
        <translation>Eine Echozeit oder mehrere, durch Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzug</translation>
    </message>
    <message>
        <source>From the excitation, or from the echo&apos;s top, to the first sample</source>
        <translation>Von der Anregung oder vom Echomaximum bis zum ersten Abtastpunkt</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>The spectrometer frequency</source>
        <translation>Die Spektrometerfrequenz</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>The spectral width</source>
        <translation>Die spektrale Breite</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>The length of each FID</source>
        <translation>Die Länge jedes FID</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>Lorentzian. It should be narrower than the data.</source>
        <translation>Lorentzförmig. Sie sollte schmaler sein als die der Daten.</translation>
    </message>
    <message>
        <source>Separate sub-patterns</source>
        <translation>Teilmuster trennen</translation>
    </message>
    <message>
        <source>An entry for each uncoupled part, such as Cr_CH3 and Cr_CH2</source>
        <translation>Ein Eintrag je ungekoppeltem Teil, etwa Cr_CH3 und Cr_CH2</translation>
    </message>
    <message>
        <source>Correct it on the left, or let Metabolites infer it.</source>
        <translation>Korrigieren Sie sie links, oder lassen Sie sie im Arbeitsbereich Metaboliten ableiten.</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Abtastung</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>The scanner&apos;s own sequence: an FSL-MRS description, a Pulseq file, or a saved one</source>
        <translation>Die eigene Sequenz des Scanners: eine FSL-MRS-Beschreibung, eine Pulseq-Datei oder eine gespeicherte</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Write this sequence to a file</source>
        <translation>Diese Sequenz in eine Datei schreiben</translation>
    </message>
    <message>
        <source>Save the sequence</source>
        <translation>Sequenz speichern</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Anhängen</translation>
    </message>
    <message>
        <source>Fit the current scan with this sequence. Its recipe takes it to a whole study</source>
        <translation>Die aktuelle Messung mit dieser Sequenz fitten. Ihr Rezept trägt sie in eine ganze Studie</translation>
    </message>
    <message>
        <source>Attach the sequence</source>
        <translation>Sequenz anhängen</translation>
    </message>
    <message>
        <source>Open a sequence</source>
        <translation>Sequenz öffnen</translation>
    </message>
    <message>
        <source>31P, in place of 1H</source>
        <translation>31P statt 1H</translation>
    </message>
    <message>
        <source>It has compounds of its own</source>
        <translation>Er hat eigene Substanzen</translation>
    </message>
</context>
<context>
    <name>residua::SpectrumPlot</name>
    <message>
        <source>Residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Chemical shift (ppm)</source>
        <translation>Chemische Verschiebung (ppm)</translation>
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
        <translation>Spektrum</translation>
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
        <translation>Ziehen Sie seitwärts für die Phase nullter Ordnung und nach oben oder unten für die Phase erster Ordnung um den angeklickten Punkt. Ein Klick stellt die Phase nullter Ordnung automatisch ein.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Click a peak and enter its true shift.</source>
        <translation>Klicken Sie auf einen Peak und geben Sie seine wahre Verschiebung ein.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Drag over a range, such as water, to remove its lines by HSVD.</source>
        <translation>Ziehen Sie über einen Bereich, etwa Wasser, um seine Linien mit HSVD zu entfernen.</translation>
    </message>
    <message>
        <source>Automatic phase</source>
        <translation>Automatische Phase</translation>
    </message>
    <message>
        <source>Remove a range</source>
        <translation>Bereich entfernen</translation>
    </message>
    <message>
        <source>This peak is at %1 ppm now.</source>
        <translation>Dieser Peak liegt jetzt bei %1 ppm.</translation>
    </message>
    <message>
        <source>True shift</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>NAA is at 2.008, creatine at 3.027, and PCr in 31P at 0 ppm</source>
        <translation>NAA liegt bei 2.008, Kreatin bei 3.027 und PCr in 31P bei 0 ppm</translation>
    </message>
</context>
<context>
    <name>residua::SpectrumView</name>
    <message>
        <source>Real</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Imaginary</source>
        <translation>Imaginär</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>FID</source>
        <translation>FID</translation>
    </message>
    <message>
        <source>Which part of the signal is drawn. The wheel zooms (with Ctrl, vertically), a drag pans, and a double click resets the view.</source>
        <translation>Welcher Teil des Signals gezeichnet wird. Das Mausrad zoomt (mit Strg vertikal), Ziehen verschiebt, und ein Doppelklick setzt die Ansicht zurück.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Draw each component of the model</source>
        <translation>Jede Komponente des Modells zeichnen</translation>
    </message>
    <message>
        <source>Part of the signal</source>
        <translation>Teil des Signals</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stapeln</translation>
    </message>
    <message>
        <source>Put each component on a line of its own, with its name</source>
        <translation>Jede Komponente mit ihrem Namen auf eine eigene Zeile setzen</translation>
    </message>
</context>
<context>
    <name>residua::SpinSystemPanel</name>
    <message>
        <source>Spin systems to simulate</source>
        <translation>Zu simulierende Spinsysteme</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Change the shifts and couplings of the selected metabolite, for this project</source>
        <translation>Verschiebungen und Kopplungen des gewählten Metaboliten für dieses Projekt ändern</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Define a metabolite of your own, or paste several</source>
        <translation>Einen eigenen Metaboliten definieren oder mehrere einfügen</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Forget your definition of the selected metabolite</source>
        <translation>Ihre Definition des gewählten Metaboliten verwerfen</translation>
    </message>
    <message>
        <source>Choose metabolites</source>
        <translation>Metaboliten wählen</translation>
    </message>
    <message>
        <source>Shifts are in ppm and couplings in Hz. Spins count from 1 within their group.</source>
        <translation>Verschiebungen sind in ppm, Kopplungen in Hz. Spins zählen innerhalb ihrer Gruppe ab 1.</translation>
    </message>
    <message>
        <source>Spin system</source>
        <translation>Spinsystem</translation>
    </message>
    <message>
        <source>Edit spin system</source>
        <translation>Spinsystem ändern</translation>
    </message>
</context>
<context>
    <name>residua::StartPage</name>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Was möchten Sie tun?</translation>
    </message>
    <message>
        <source>Fit a spectrum</source>
        <translation>Ein Spektrum fitten</translation>
    </message>
    <message>
        <source>Open a scanner&apos;s file. Its water reference is found, and it is processed and fitted.</source>
        <translation>Öffnen Sie eine Scanner-Datei. Ihre Wasserreferenz wird gefunden, und sie wird verarbeitet und gefittet.</translation>
    </message>
    <message>
        <source>Build an MM spectrum</source>
        <translation>Ein MM-Spektrum erstellen</translation>
    </message>
    <message>
        <source>Open a metabolite-nulled scan, remove what is left of the metabolites, and add it to a basis.</source>
        <translation>Öffnen Sie einen metabolitengenullten Scan, entfernen Sie die Metabolitenreste, und fügen Sie ihn einer Basis hinzu.</translation>
    </message>
    <message>
        <source>Map a grid</source>
        <translation>Ein Gitter kartieren</translation>
    </message>
    <message>
        <source>Open an MRSI grid or its k-space, and make maps of the metabolites and their CRLBs.</source>
        <translation>Öffnen Sie ein MRSI-Gitter oder seinen k-Raum, und erzeugen Sie Karten der Metaboliten und ihrer CRLBs.</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
</context>
<context>
    <name>residua::StepList</name>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Delete step</source>
        <translation>Schritt löschen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Append a processing step</source>
        <translation>Einen Verarbeitungsschritt anhängen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete the selected step</source>
        <translation>Den gewählten Schritt löschen</translation>
    </message>
    <message>
        <source>Do the selected step earlier</source>
        <translation>Den gewählten Schritt früher ausführen</translation>
    </message>
    <message>
        <source>Do the selected step later</source>
        <translation>Den gewählten Schritt später ausführen</translation>
    </message>
    <message>
        <source>Add step</source>
        <translation>Schritt hinzufügen</translation>
    </message>
    <message>
        <source>Switch step</source>
        <translation>Schritt umschalten</translation>
    </message>
    <message>
        <source>Range (ppm)</source>
        <translation>Bereich (ppm)</translation>
    </message>
    <message>
        <source>Lines whose centre lies here are subtracted</source>
        <translation>Linien, deren Mitte hier liegt, werden abgezogen</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>How many lines HSVD uses for the whole spectrum</source>
        <translation>Wie viele Linien HSVD für das ganze Spektrum verwendet</translation>
    </message>
    <message>
        <source>Own range</source>
        <translation>Eigener Bereich</translation>
    </message>
    <message>
        <source>Otherwise it follows from the nucleus</source>
        <translation>Sonst folgt er aus dem Kern</translation>
    </message>
    <message>
        <source>Only this part of the spectrum is looked at</source>
        <translation>Nur dieser Teil des Spektrums wird betrachtet</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Suchweite</translation>
    </message>
    <message>
        <source>The largest shift that is searched for</source>
        <translation>Die größte Verschiebung, nach der gesucht wird</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>How far a transient may lie from the median, in robust SDs</source>
        <translation>Wie weit ein Transient vom Median abweichen darf, in robusten SDs</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Automatic subtracts for editing, and otherwise takes the smaller</source>
        <translation>Die Automatik subtrahiert bei Editing und nimmt sonst das Kleinere</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Peak</translation>
    </message>
    <message>
        <source>Where the tallest peak within reach belongs</source>
        <translation>Wohin der höchste Peak in Suchweite gehört</translation>
    </message>
    <message>
        <source>NAA and Cr</source>
        <translation>NAA und Cr</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>The bandwidth is divided by this</source>
        <translation>Die Bandbreite wird hierdurch geteilt</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Points before the top of the echo</source>
        <translation>Punkte vor dem Echomaximum</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>The number of points that stay</source>
        <translation>Die Zahl der Punkte, die bleiben</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Zero order</source>
        <translation>0. Ordnung</translation>
    </message>
    <message>
        <source>The same turn for every frequency</source>
        <translation>Dieselbe Drehung für jede Frequenz</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzug</translation>
    </message>
    <message>
        <source>The first-order phase, as time added to that of the first sample</source>
        <translation>Die Phase erster Ordnung, als Zeit zusätzlich zu der des ersten Abtastpunkts</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>Every line moves by this much</source>
        <translation>Jede Linie verschiebt sich um diesen Betrag</translation>
    </message>
    <message>
        <source>Move step</source>
        <translation>Schritt verschieben</translation>
    </message>
    <message>
        <source>OFF</source>
        <translation>OFF</translation>
    </message>
    <message>
        <source>Sub-spectra</source>
        <translation>Teilspektren</translation>
    </message>
    <message>
        <source>How many transients make one cycle</source>
        <translation>Wie viele Transienten einen Zyklus bilden</translation>
    </message>
    <message>
        <source>Only if it helps</source>
        <translation>Nur wenn es hilft</translation>
    </message>
    <message>
        <source>Leaves the data alone if the reference is unfit, or would broaden the lines</source>
        <translation>Lässt die Daten unverändert, wenn die Referenz ungeeignet ist oder die Linien verbreitern würde</translation>
    </message>
    <message>
        <source>Across slices too</source>
        <translation>Auch quer zu den Schichten</translation>
    </message>
    <message>
        <source>Only if the slices were phase-encoded</source>
        <translation>Nur wenn die Schichten phasenkodiert wurden</translation>
    </message>
    <message>
        <source>More voxels, but no more detail</source>
        <translation>Mehr Voxel, aber nicht mehr Details</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Less noise and ringing, but less detail</source>
        <translation>Weniger Rauschen und Überschwinger, aber weniger Details</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>At half height, in voxels</source>
        <translation>In halber Höhe, in Voxeln</translation>
    </message>
    <message>
        <source>The grid moves over the tissue by so many voxels</source>
        <translation>Das Gitter wandert um so viele Voxel über das Gewebe</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>More removes more lipid, and more NAA</source>
        <translation>Mehr entfernt mehr Lipid, und mehr NAA</translation>
    </message>
</context>
<context>
    <name>residua::StudyWorkspace</name>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Select rows to overlay their spectra. A double click opens a row.</source>
        <translation>Wählen Sie Zeilen, um ihre Spektren zu überlagern. Ein Doppelklick öffnet eine Zeile.</translation>
    </message>
    <message>
        <source>Files or a table…</source>
        <translation>Dateien/Tabelle…</translation>
    </message>
    <message>
        <source>Scans, or a table with the columns file, water and group</source>
        <translation>Scans oder eine Tabelle mit den Spalten file, water und group</translation>
    </message>
    <message>
        <source>Choose the study&apos;s scans</source>
        <translation>Scans der Studie wählen</translation>
    </message>
    <message>
        <source>A BIDS folder…</source>
        <translation>BIDS-Ordner…</translation>
    </message>
    <message>
        <source>Its single-voxel and MRSI scans, with their references and groups</source>
        <translation>Seine Einzelvoxel- und MRSI-Scans, mit ihren Referenzen und Gruppen</translation>
    </message>
    <message>
        <source>This project&apos;s scans</source>
        <translation>Scans des Projekts</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Open a batch…</source>
        <translation>Stapel öffnen…</translation>
    </message>
    <message>
        <source>Show the results in a batch&apos;s folder, and finish what is missing</source>
        <translation>Die Ergebnisse im Ordner eines Stapels zeigen und Fehlendes nachholen</translation>
    </message>
    <message>
        <source>Open a batch</source>
        <translation>Stapel öffnen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>The tidy table of all results</source>
        <translation>Die Tabelle aller Ergebnisse im Tidy-Format</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>The quantity in the table and the plot</source>
        <translation>Die Größe in Tabelle und Grafik</translation>
    </message>
    <message>
        <source>Flag SNR below</source>
        <translation>Warnen: SNR &lt;</translation>
    </message>
    <message>
        <source>Flagged scans stay in the statistics</source>
        <translation>Markierte Scans bleiben in der Statistik</translation>
    </message>
    <message>
        <source>Flag width above</source>
        <translation>Warnen: Breite &gt;</translation>
    </message>
    <message>
        <source>Choose a folder for the results</source>
        <translation>Ordner für die Ergebnisse wählen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Low SNR</source>
        <translation>Niedriges SNR</translation>
    </message>
    <message>
        <source>Broad lines</source>
        <translation>Breite Linien</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>Width (Hz)</source>
        <translation>Breite (Hz)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Mann-Whitney p = %1, not corrected for multiple comparisons</source>
        <translation>Mann-Whitney p = %1, nicht für multiples Testen korrigiert</translation>
    </message>
    <message>
        <source>Open scan</source>
        <translation>Scan öffnen</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Apply this recipe to</source>
        <translation>Rezept anwenden auf</translation>
    </message>
    <message>
        <source>Slices of one scan are not independent, so there are no statistics.</source>
        <translation>Schichten einer Messung sind nicht unabhängig, daher gibt es keine Statistik.</translation>
    </message>
    <message>
        <source>Also fit each scan under other defensible settings, which takes several times as long</source>
        <translation>Jeden Scan auch mit anderen vertretbaren Einstellungen fitten, was ein Mehrfaches an Zeit braucht</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Good only</source>
        <translation>Nur gute</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>The scans in the table, the plot and the statistics, by their findings</source>
        <translation>Die Scans in Tabelle, Diagramm und Statistik, nach ihren Befunden</translation>
    </message>
    <message>
        <source>Compare under variants</source>
        <translation>Varianten vergleichen</translation>
    </message>
    <message>
        <source>Whether the difference between two groups survives other settings. Run the study with Sensitivity ticked first.</source>
        <translation>Ob der Unterschied zwischen zwei Gruppen bei anderen Einstellungen bestehen bleibt. Führen Sie die Studie zuerst mit angehakter Sensitivität aus.</translation>
    </message>
    <message>
        <source>%1, %2 (B) against %3 (A)</source>
        <translation>%1, %2 (B) gegen %3 (A)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Export a wide table…</source>
        <translation>Breite Tabelle exportieren…</translation>
    </message>
    <message>
        <source>One row for each scan, for R, SPSS and spreadsheets</source>
        <translation>Eine Zeile je Scan, für R, SPSS und Tabellenkalkulationen</translation>
    </message>
    <message>
        <source>Export a report…</source>
        <translation>Bericht exportieren…</translation>
    </message>
    <message>
        <source>The groups&apos; spectra, a plot for each metabolite, and the flagged scans, of those that pass the filter</source>
        <translation>Die Spektren der Gruppen, eine Grafik je Metabolit und die markierten Scans, jeweils aus den Scans, die den Filter passieren</translation>
    </message>
    <message>
        <source>Variants and flags</source>
        <translation>Varianten und Warnungen</translation>
    </message>
    <message>
        <source>First learn the shape of the macromolecules, the baseline&apos;s stiffness and the compounds&apos; shifts from all scans of a protocol, blind to their groups, and then hold them in each</source>
        <translation>Zuerst die Form der Makromoleküle, die Steifheit der Basislinie und die Verschiebungen der Stoffe aus allen Messungen eines Protokolls lernen, blind für deren Gruppen, und sie dann in jeder festhalten</translation>
    </message>
    <message>
        <source>Learn the model</source>
        <translation>Modell lernen</translation>
    </message>
    <message>
        <source>Double-click a flagged scan to see its fit, then export the table or a report.</source>
        <translation>Doppelklick auf markierten Scan zeigt den Fit; dann Tabelle oder Bericht exportieren.</translation>
    </message>
    <message>
        <source>Choose the scans to which the present settings are applied.</source>
        <translation>Wählen Sie die Scans, auf die die aktuellen Einstellungen angewendet werden.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Groups and columns</source>
        <translation>Gruppen und Spalten</translation>
    </message>
    <message>
        <source>All metabolites</source>
        <translation>Alle Metaboliten</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Export the comparison…</source>
        <translation>Vergleich exportieren…</translation>
    </message>
    <message>
        <source>Its differences, intervals and p-values, as CSV</source>
        <translation>Seine Differenzen, Intervalle und p-Werte, als CSV</translation>
    </message>
    <message>
        <source>The results are saved with the project</source>
        <translation>Die Ergebnisse werden mit dem Projekt gespeichert</translation>
    </message>
    <message>
        <source>The same scans again</source>
        <translation>Dieselben Messungen erneut</translation>
    </message>
    <message>
        <source>With the groups and columns as they stand here</source>
        <translation>Mit den Gruppen und Spalten, wie sie hier stehen</translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation>Studie starten</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Not in these numbers, as failed, not to be used or excluded: %1</source>
        <translation>Nicht in diesen Zahlen, da gescheitert, unbrauchbar oder ausgeschlossen: %1</translation>
    </message>
</context>
<context>
    <name>residua::TimingDiagram</name>
    <message>
        <source>Timing diagram</source>
        <translation>Zeitdiagramm</translation>
    </message>
    <message>
        <source>Click a pulse to see its profile. Drag it to move it; others follow, so that the echo stays in place</source>
        <translation>Klicken Sie auf einen Puls, um sein Profil zu sehen. Ziehen verschiebt ihn; andere folgen, damit das Echo bleibt</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordn.</translation>
    </message>
</context>
<context>
    <name>residua::TissuePanel</name>
    <message>
        <source>Open the map of grey matter, or an image of labels</source>
        <translation>Karte der grauen Substanz oder ein Labelbild öffnen</translation>
    </message>
    <message>
        <source>Open the map of white matter</source>
        <translation>Karte der weißen Substanz öffnen</translation>
    </message>
    <message>
        <source>Open the map of CSF</source>
        <translation>Karte des Liquors öffnen</translation>
    </message>
    <message>
        <source>Choose the T1…</source>
        <translation>T1-Bild wählen…</translation>
    </message>
    <message>
        <source>Residua then looks for its segmentation, beside it and in BIDS derivatives</source>
        <translation>Residua sucht dann seine Segmentierung, daneben und in BIDS-Derivaten</translation>
    </message>
    <message>
        <source>Segment it</source>
        <translation>Segmentieren</translation>
    </message>
    <message>
        <source>Runs FAST or ANTs, which takes some minutes. The maps are kept beside the image.</source>
        <translation>Startet FAST oder ANTs, was einige Minuten dauert. Die Karten bleiben neben dem Bild.</translation>
    </message>
    <message>
        <source>Own maps…</source>
        <translation>Eigene Karten…</translation>
    </message>
    <message>
        <source>For each voxel, from maps of grey matter, white matter and CSF, or from FAST&apos;s labels</source>
        <translation>Für jedes Voxel, aus Karten von grauer und weißer Substanz und Liquor, oder aus den Labeln von FAST</translation>
    </message>
    <message>
        <source>Segmentation</source>
        <translation>Segmentierung</translation>
    </message>
    <message>
        <source>Those that were found</source>
        <translation>Die gefundenen</translation>
    </message>
    <message>
        <source>Grey matter</source>
        <translation>Graue Substanz</translation>
    </message>
    <message>
        <source>White matter</source>
        <translation>Weiße Substanz</translation>
    </message>
    <message>
        <source>CSF</source>
        <translation>Liquor</translation>
    </message>
    <message>
        <source>Green in the image</source>
        <translation>Grün im Bild</translation>
    </message>
    <message>
        <source>Yellow in the image</source>
        <translation>Gelb im Bild</translation>
    </message>
    <message>
        <source>Blue in the image</source>
        <translation>Blau im Bild</translation>
    </message>
    <message>
        <source>White matter fills the rest</source>
        <translation>Weiße Substanz füllt den Rest</translation>
    </message>
    <message>
        <source>Tissue fractions</source>
        <translation>Gewebeanteile</translation>
    </message>
    <message>
        <source>Open the T1 image</source>
        <translation>T1-Bild öffnen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Check that the colours follow the tissues: grey matter green, white matter yellow, CSF blue.</source>
        <translation>Prüfen Sie, ob die Farben den Geweben folgen: graue Substanz grün, weiße gelb, Liquor blau.</translation>
    </message>
    <message>
        <source>It has no segmentation yet. %1 is installed, and can make one.</source>
        <translation>Es hat noch keine Segmentierung. %1 ist installiert und kann eine erstellen.</translation>
    </message>
    <message>
        <source>It has no segmentation yet, and neither FSL nor ANTs is on the PATH.</source>
        <translation>Es hat noch keine Segmentierung, und weder FSL noch ANTs ist im PATH.</translation>
    </message>
    <message>
        <source>Choose the T1 image to see the voxel on it.</source>
        <translation>Wählen Sie das T1-Bild, um das Voxel darauf zu sehen.</translation>
    </message>
    <message>
        <source>The voxel or the image has no position.</source>
        <translation>Das Voxel oder das Bild hat keine Lage.</translation>
    </message>
    <message>
        <source>Segmenting</source>
        <translation>Segmentieren</translation>
    </message>
</context>
<context>
    <name>residua::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Export: %1</source>
        <translation>Export: %1</translation>
    </message>
</context>
<context>
    <name>residua::TrialStrip</name>
    <message>
        <source>Take this value, and reconstruct with it</source>
        <translation>Diesen Wert übernehmen und damit rekonstruieren</translation>
    </message>
    <message>
        <source>Residual %1</source>
        <translation>Residuum %1</translation>
    </message>
</context>
<context>
    <name>residua::Workspace</name>
    <message>
        <source>These data are k-space. Reconstruct them in Imaging first.</source>
        <translation>Dies sind k-Raum-Daten. Rekonstruieren Sie sie zuerst unter Bildgebung.</translation>
    </message>
    <message>
        <source>This is for 1H spectra. Other nuclei are fitted in Peaks.</source>
        <translation>Dies ist für 1H-Spektren. Andere Kerne werden unter Peaks gefittet.</translation>
    </message>
    <message>
        <source>Open a scan, or drop one on the window.</source>
        <translation>Öffnen Sie einen Scan, oder ziehen Sie einen auf das Fenster.</translation>
    </message>
    <message>
        <source>Read the findings above the results, and apply their remedies.</source>
        <translation>Lesen Sie die Befunde über den Ergebnissen, und wenden Sie deren Abhilfen an.</translation>
    </message>
    <message>
        <source>Look at the residual, then export the results or a report.</source>
        <translation>Prüfen Sie das Residuum, und exportieren Sie dann die Ergebnisse oder einen Bericht.</translation>
    </message>
    <message>
        <source>Waiting for the check of the header…</source>
        <translation>Warten auf die Prüfung des Headers…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The check was cancelled; F5 runs it.</source>
        <translation>Die Prüfung wurde abgebrochen; F5 führt sie aus.</translation>
    </message>
    <message>
        <source>There is no up-to-date result in this workspace.</source>
        <translation>In diesem Arbeitsbereich gibt es kein aktuelles Ergebnis.</translation>
    </message>
</context>
</TS>
