#include "core/io/nifti/nifti_image.h"

#include "core/io/binary.h"
#include "core/io/nifti/nifti.h"

namespace residua {
namespace {

template <class T>
void loadVoxels(const NiftiFile& file, Eigen::ArrayXf& values) {
    for (Index k = 0; k < values.size(); ++k) {
        const auto stored =
            static_cast<double>(loadUnchecked<T>(file.bytes.data() + file.offset + k * sizeof(T), file.order));
        values[k] = static_cast<float>(stored * file.header.slope + file.header.intercept);
    }
}

}  // namespace

Image decodeImage(std::string bytes) {
    const NiftiFile file = parseNifti(std::move(bytes));
    const auto& shape = file.header.shape;
    const std::map<int, void (*)(const NiftiFile&, Eigen::ArrayXf&)> loaders{
        {2, loadVoxels<std::uint8_t>},      {4, loadVoxels<std::int16_t>},    {8, loadVoxels<std::int32_t>},
        {kNiftiFloat32, loadVoxels<float>}, {64, loadVoxels<double>},         {256, loadVoxels<std::int8_t>},
        {512, loadVoxels<std::uint16_t>},   {768, loadVoxels<std::uint32_t>}, {1024, loadVoxels<std::int64_t>}};
    if (!loaders.contains(file.header.datatype) || shape[3] * shape[4] * shape[5] * shape[6] > 1)
        throw Error(say("It is not one volume of real values. Choose an image or a mask."));
    Image image({{shape[0], shape[1], shape[2]}, file.header.affine});
    loaders.at(file.header.datatype)(file, image.values);
    return image;
}

Image readImage(const Path& path) {
    return whileReading(path, [&] { return decodeImage(readFile(path)); });
}

Image readMask(const Path& path, const Geometry& geometry, std::vector<std::string>& remarks) {
    Image mask = readImage(path);
    if (holdsProbabilities(mask))
        remarks.push_back(say("{0} holds probabilities. Those above 0.5 count as inside.", path.filename().string()));
    return whileReading(path, [&] { return maskOnto(std::move(mask), geometry); });
}

Image readRegions(const Path& path, const Geometry& geometry) {
    return whileReading(path, [&] { return regionsOnto(decodeImage(readFile(path)), geometry); });
}

std::string encodeImage(const Image& image, const std::string& description) {
    NiftiHeader header;
    std::ranges::copy(image.geometry.grid, header.shape.begin());
    header.datatype = kNiftiFloat32;
    header.affine = image.geometry.affine;
    header.description = description;
    return encodeNiftiHeader(header).append(reinterpret_cast<const char*>(image.values.data()),
                                            sizeof(float) * image.values.size());
}

}  // namespace residua
