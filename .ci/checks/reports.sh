# Reports in a real browser: one as it is, on screen and printed; then the layout of every example's.
source .ci/common.sh
need chromium fonts-liberation poppler-utils

browse() {
    local options=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync)
    [ "$(id -u)" != 0 ] || options+=(--no-sandbox)
    timeout 300 chromium "${options[@]}" --user-data-dir="$(mktemp -d -p "$scratch")" "$@" 2>"$scratch/chromium.log" || { cat "$scratch/chromium.log" >&2; return 1; }
}

ln -s "$PWD/examples" "$scratch/examples"
layout=$PWD/.ci/checks/report-layout.js
cd "$scratch"

name='<img src=x onerror=alert(1)> & <b>sand</b>'
"$PILEFE" run examples/layered-site.yaml --set "name='$name'" --set "soil.layers[0].name='<b>x</b>'" --report pier.html >/dev/null
browse --dump-dom "file://$scratch/pier.html" >pier.dom
[ "$(grep -c '<svg' pier.dom)" = 3 ]
[ "$(grep -cE '<(img|b)[ >]' pier.dom)" = 0 ]
browse --no-pdf-header-footer --print-to-pdf=pier.pdf "file://$scratch/pier.html"
pdftotext -layout pier.pdf
for text in '<img src=x' 'Response with depth' 'Deflection (mm)' 'Matlock (1970)' 'water_unit_weight' 'Page 1 of'; do
    grep -qF "$text" pier.txt || { echo "the printed report lacks '$text'"; exit 1; }
done

mkdir reports
count=0
set -f
while read -r -a args; do
    case $("$PILEFE" "${args[0]}" --help) in
        *--report*)
            for units in si us; do
                mapfile -t kept < <(printf '%s\n' "${args[@]}" | sed -E '/^--(report|units)$/,+1d')
                "$PILEFE" "${kept[@]}" --units $units --report "reports/$((++count))-${args[0]}.html" >/dev/null 2>errors </dev/null || { cat errors; exit 1; }
            done
            ;;
        *) "$PILEFE" "${args[@]}" >/dev/null 2>errors </dev/null || { cat errors; exit 1; } ;;
    esac
done < <(grep -rh --include='*.yaml' '^# pilefe ' examples/ | cut -d ' ' -f 3-)
set +f

# A report forbids scripts, so the measuring is done on a joined copy without that rule.
{ sed '/Content-Security-Policy/d' reports/*.html; echo '<script>'; cat "$layout"; echo '</script>'; } >all.html
browse --window-size=1280,900 --dump-dom "file://$scratch/all.html" >all.dom
sed -n '/<pre id="verdict">/,/<\/pre>/{s/<[^>]*>//g;p}' all.dom | tee verdict
grep -q "^$count reports, [0-9]* figures, 0 faults" verdict
