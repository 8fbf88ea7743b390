# Runs the same commands on both systems. What they print, their exit statuses and their files must be the same bytes.

every_command() {
    local algorithm
    for algorithm in $("$linux_program" list algorithms | awk '{print $1}'); do
        echo "trace cave.txt --algorithm $algorithm --radius 9.5 --arc 20,250"
    done
    cat <<'END'
--version
list presets
compute lit.fov.json
explain cave.txt --cell 1,1
compare cave.txt --algorithm permissive --with rings
hunt --algorithm shadowcast --property symmetry --seconds 120 -o find.fov.json
convert numbers.csv -o é地😀.fov.json
compute é地😀.fov.json --origin 1,1
compute no-such-file
render cave.txt --algorithm permissive --step 40 -o step.svg
render cave.txt --algorithm spiral --step 40 -o step.png
render lit.fov.json --steps 0:3 --cell-size 12 -o steps.gif
convert -
END
}

# record FOLDER PROGRAM...
record() (
    cp -r "$here/../released/scenes" "$1"
    cd "$1"
    shift
    every_command | while read -ra words; do
        echo "\$ fovscope ${words[*]}"
        "$@" "${words[@]}" <"$here/../fixtures/picture-v1.png" 2>&1 || echo "[exit $?]"
    done >printed.txt
)

same_as_linux() {
    record linux "$linux_program"
    record windows wine "$scratch/fovscope.exe"
    (($(grep -c '^\[exit 2\]' linux/printed.txt) == 1)) || fail "only the missing file should be refused"
    diff -r linux windows | head -40 || fail "Windows and Linux differ"
    echo "$(every_command | wc -l) commands gave the same bytes."
}
