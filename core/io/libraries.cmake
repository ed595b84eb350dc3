# The libraries behind the file readers.
find_path(DCMTK_INCLUDE dcmtk/dcmdata/dcfilefo.h REQUIRED)
foreach(part dcmdata oflog ofstd)
    find_library(DCMTK_${part}_LIBRARY ${part} REQUIRED)
    target_link_libraries(residua-core PRIVATE ${DCMTK_${part}_LIBRARY})
endforeach()

# matio is not linked: matlab.cpp loads it when needed, by the name of the version whose header it was compiled with.
find_path(MATIO_INCLUDE matio.h REQUIRED)
find_library(MATIO_LIBRARY matio REQUIRED)
file(REAL_PATH ${MATIO_LIBRARY} matio_file)
cmake_path(GET matio_file FILENAME matio_name)
string(REGEX REPLACE "(\\.so\\.[0-9]+).*" "\\1" matio_name ${matio_name})
file(CONFIGURE OUTPUT generated/matio_library.inc CONTENT "\"@matio_name@\"\n" @ONLY)

target_include_directories(residua-core SYSTEM PRIVATE ${DCMTK_INCLUDE} ${MATIO_INCLUDE})
target_link_libraries(residua-core PRIVATE ${CMAKE_DL_LIBS})

# A workbook is XML in a zip archive. Both libraries are small, and static so that they cost no time to load.
find_library(MINIZIP_LIBRARY NAMES libminizip.a minizip REQUIRED)
find_library(PUGIXML_LIBRARY NAMES libpugixml.a pugixml REQUIRED)
target_link_libraries(residua-core PRIVATE ${MINIZIP_LIBRARY} ${PUGIXML_LIBRARY} ZLIB::ZLIB)
