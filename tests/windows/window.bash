# One pass through the real window, by the keyboard and the mouse: paint a wall, be killed, recover it, and save.

# await WHAT COMMAND...
await() {
    local what=$1 attempt
    shift
    for ((attempt = 0; attempt < 600; ++attempt)); do
        "$@" && return
        sleep 0.2
    done
    fail "waited in vain for $what"
}

has_title() {
    window_id=$(xdotool search --onlyvisible --name "$1" 2>/dev/null | head -1) && [[ -n $window_id ]]
}

has_autosave() {
    compgen -G "$WINEPREFIX/drive_c/users/*/AppData/Local/fovscope/autosave/*/scene.fov.json" >/dev/null
}

walls_in() {
    "$linux_program" convert "$1" | tr -cd '#' | wc -c
}

# A recovered scene asks for its name, and then whether to replace the file.
agreed_to_save() {
    xdotool key Return
    (($(walls_in "$1") == 1))
}

window() {
    local scene=é地.fov.json
    rm -rf "$WINEPREFIX"/drive_c/users/*/AppData/*/fovscope
    printf '@....\n.....\n.....\n.....\n.....\n' | "$linux_program" convert - -o "$scene"
    openbox >/dev/null 2>&1 &
    trap "kill $!" EXIT

    wine fovscope.exe "$scene" --window-size 1280x720 &
    await "the window" has_title "fov.json - fovscope"
    xdotool windowactivate --sync "$window_id" mousemove --window "$window_id" 600 330 click 1
    await "the autosave of a painted wall" has_autosave
    wine taskkill /f /im fovscope.exe >/dev/null
    wait $! || true
    (($(walls_in "$scene") == 0)) || fail "the scene changed before it was saved"

    wine fovscope.exe --window-size 1280x720 &
    await "the second window" has_title "welcome.* - fovscope"
    xdotool windowactivate --sync "$window_id" key Return
    await "the recovered scene" has_title "fov.json .recovered. . - fovscope"
    xdotool key ctrl+s
    await "the save" agreed_to_save "$scene"
    xdotool key shift+F12
    await "a picture of the window" test -e fovscope-001.png
    xdotool key alt+F4
    wait $! || fail "the window ended with status $?"

    (($(walls_in fovscope-001.png) == 1)) || fail "the picture does not carry the scene"
    ! has_autosave || fail "an autosave was left after a clean exit"
    echo "The window painted, recovered, saved and closed."
}
