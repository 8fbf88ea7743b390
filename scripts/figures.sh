# Make the pictures in docs/images
need xvfb xauth xdotool
build_program
program=$root/build/fovscope
scene=$root/resources/scenes/welcome.fov.json
images=$root/docs/images
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$images"

"$program" render "$scene" --radius 7.5 --crop 3,4,25,15 --cell-size 30 --steps 1: --every 8 --fps 10 --no-rulers -o "$images/spiral.gif"
"$program" render "$scene" --algorithm shadowcast --cell 5,9 --crop 1,6,18,8 --cell-size 36 --theme light -o "$images/why.png"
"$program" render "$scene" --with all --cell-size 7 --no-rulers --no-caption --hide range -o "$images/all.png"

# The window opens a picture at its step, and Shift+F12 saves the whole window.
"$program" render "$scene" --algorithm permissive --step 241 -o "$scratch/pillars.png"
picture_window() {
    cd "$scratch"
    XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch "$program" pillars.png --window-size 1600x900 --ui-scale 1 &
    xdotool search --sync --onlyvisible --name 'pillars.png' windowfocus --sync %1 mousemove 0 0 sleep 2 key shift+F12 sleep 2 key ctrl+q
    wait
}
picture_presenting() {
    cd "$scratch"
    XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch "$program" lesson:spiral-queue:2 --present --window-size 1366x768 &
    xdotool search --sync --onlyvisible --name 'Lesson' windowfocus --sync %1 mousemove 0 0 sleep 2 key shift+F12 sleep 2 key ctrl+q
    wait
}
export program scratch
on_display timeout 60 bash -ec "$(declare -f picture_window); picture_window"
mv "$scratch/fovscope-001.png" "$images/window.png"
# Presenting fills the screen, so this one needs a screen of a projector's size.
env -u WAYLAND_DISPLAY xvfb-run -a -s '-screen 0 1366x768x24' timeout 60 bash -ec "$(declare -f picture_presenting); picture_presenting"
mv "$scratch/fovscope-001.png" "$images/presenting.png"
