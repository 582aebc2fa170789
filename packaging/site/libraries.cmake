# The libraries for WebAssembly, under the names that cmake/libraries.cmake gives them.
# scripts/site has put their sources into PIVOTRACE_SOURCES, and has built GMP.
enable_language(C)
set(CMAKE_C_FLAGS_RELEASE -Oz)
set(CMAKE_CXX_FLAGS_RELEASE "-Oz -fwasm-exceptions")
set(from ${PIVOTRACE_SOURCES})

# The system's other headers must stay out of sight.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(COPY /usr/include/fmt /usr/include/nlohmann /usr/include/toml++ DESTINATION ${headers})
set(TOML_INCLUDE_DIR ${headers})
file(COPY ${from}/uchardet/src/uchardet.h DESTINATION ${headers}/uchardet)

file(GLOB sources ${from}/gumbo/src/*.c ${from}/md4c/src/md4c.c ${from}/utf8proc/utf8proc.c
  ${from}/minizip/ioapi.c ${from}/minizip/unzip.c ${from}/minizip/zip.c ${from}/zlib/*.c
  ${from}/pugixml/src/pugixml.cpp ${from}/uchardet/src/*.cpp ${from}/uchardet/src/LangModels/*.cpp)
list(FILTER sources EXCLUDE REGEX "/zlib/gz[a-z]+\\.c$")
add_library(others STATIC ${sources})
target_compile_options(others PRIVATE -w)
target_compile_definitions(others PUBLIC FMT_HEADER_ONLY UTF8PROC_STATIC PRIVATE NOCRYPT)
target_include_directories(others SYSTEM PUBLIC ${headers} ${from} ${from}/gmp ${from}/gumbo/src
  ${from}/md4c/src ${from}/pugixml/src ${from}/utf8proc ${from}/zlib)
target_link_libraries(others PUBLIC ${from}/gmp/.libs/libgmpxx.a ${from}/gmp/.libs/libgmp.a)

foreach(name PkgConfig::GMPXX PkgConfig::UTF8PROC PkgConfig::DOCUMENTS fmt::fmt
             nlohmann_json::nlohmann_json Threads::Threads)
  add_library(${name} ALIAS others)
endforeach()
