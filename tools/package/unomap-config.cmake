# Defines the target unomap::unomap.
include(CMakeFindDependencyMacro)
find_dependency(absl)
find_dependency(pugixml)
find_dependency(Threads)
find_dependency(ZLIB)
find_library(unomap_MINIZIP minizip REQUIRED)

if(NOT TARGET unomap::unomap)
  get_filename_component(unomap_PREFIX "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
  add_library(unomap::unomap STATIC IMPORTED)
  set_target_properties(unomap::unomap PROPERTIES
    IMPORTED_LOCATION "${unomap_PREFIX}/lib/libunomap.a"
    INTERFACE_INCLUDE_DIRECTORIES "${unomap_PREFIX}/include"
    INTERFACE_COMPILE_FEATURES cxx_std_20)
  target_link_libraries(unomap::unomap INTERFACE absl::flat_hash_map absl::flat_hash_set
    absl::statusor absl::strings "${unomap_MINIZIP}" pugixml::pugixml ZLIB::ZLIB Threads::Threads)
endif()
