<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fovscope-scene">
    <comment>fovscope scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="fovscope"/>
    <glob pattern="*.fov.json"/>
  </mime-type>
  <mime-type type="application/x-fovscope-lesson">
    <comment>fovscope lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="fovscope"/>
    <glob pattern="*.lesson.json"/>
  </mime-type>
</mime-info>
