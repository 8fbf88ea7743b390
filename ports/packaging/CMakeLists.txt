include(GNUInstallDirs)

set(manual_page ${CMAKE_CURRENT_BINARY_DIR}/fovscope.1)
add_custom_command(
    OUTPUT ${manual_page} ${manual_page}.gz
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:fovscope> -DVERSION=${PROJECT_VERSION} -DOUTPUT=${manual_page}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/ManualPage.cmake
    COMMAND gzip -9nkf ${manual_page}
    DEPENDS fovscope ManualPage.cmake fovscope.1.in
    VERBATIM)
add_custom_target(manual_page ALL DEPENDS ${manual_page}.gz)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/fovscope)
install(TARGETS fovscope)
install(FILES fovscope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES fovscope.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES fovscope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${manual_page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${documents})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents} RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})

# These are built into the program, so their licences must be installed with it.
set(embedded_packages libimgui-dev libstb-dev libglm-dev libcli11-dev nlohmann-json3-dev libutfcpp-dev
                      fonts-inter fonts-jetbrains-mono fonts-dejavu-core)
foreach(package IN LISTS embedded_packages)
    file(REAL_PATH /usr/share/doc/${package}/copyright licence)
    if(EXISTS ${licence})
        install(FILES ${licence} DESTINATION ${documents}/licences RENAME ${package}.txt)
    else()
        install(CODE "message(WARNING \"No licence was found for ${package}. Add it before you pass this on.\")")
    endif()
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The fovscope contributors")
set(CPACK_PACKAGE_DESCRIPTION "Paint walls, drag the origin, and step through fourteen algorithms event by event.
It explains why a cell is dark, compares algorithms, and exports PNG, SVG and GIF.
The headers and the static library of fovlib are included.")
set(CPACK_PACKAGE_FILE_NAME fovscope-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# OpenGL is loaded at run time, where dpkg-shlibdeps cannot see it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl1, libegl-mesa0, libgl1-mesa-dri")
include(CPack)
