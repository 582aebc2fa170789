# A unit is a set of source files that are compiled as one. Most of the time of compiling a file goes
# to its headers and their templates, and a unit pays for those once.
#
# unit(NAME PATTERN...) sets the variable NAME to the sources to give to a target. The patterns also
# match in subfolders.
function(unit name)
  set(files "")
  foreach(pattern ${ARGN})
    file(GLOB_RECURSE matches CONFIGURE_DEPENDS ${pattern})
    list(APPEND files ${matches})
  endforeach()

  set(source ${PROJECT_BINARY_DIR}/units/${name}.cpp)
  set(includes "")
  foreach(file ${files})
    string(APPEND includes "#include \"${file}\"\n")
  endforeach()
  file(CONFIGURE OUTPUT ${source} CONTENT "@includes@" @ONLY) # scripts/tidy reads it too.

  if(PIVOTRACE_UNITY)
    set(${name} ${source} PARENT_SCOPE)
  else()
    set(${name} ${files} PARENT_SCOPE)
  endif()
endfunction()
