// A browser has one OpenGL, so there are no functions to look up.
#pragma once

#include <GLES3/gl3.h>
