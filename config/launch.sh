# shellcheck shell=sh
# How Java is found and started. The checkout's launcher and the package's both read this, and set
# $root, the folder that holds config/ and scenes/.
: "${root:?}"
short=false
exports=java.base/jdk.internal.module=ALL-UNNAMED

fail() {
  echo "nullcone: $1" >&2
  exit 1
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it at JDK 17 or newer"
else
  java=$(command -v java) || fail "cannot find Java; install JDK 17 or newer, or set JAVA_HOME"
fi

# Java decodes arguments and file names by the locale. Under C, with no locale, or with one that is
# not installed, that means ASCII, and no other name could be opened. A UTF-8 locale is then used.
has_charset() {
  # A complaint about any part of the locale comes first, and Java then ignores the whole locale.
  case $(locale charmap 2>&1) in '' | ANSI_X3.4-1968 | *ASCII | 646 | *[[:space:]]*) return 1 ;; esac
}

use_utf8() {
  export LC_ALL=C.UTF-8
  if command -v locale >/dev/null && ! has_charset; then
    LC_ALL=$(locale -a | grep -aiE 'utf-?8$' | head -n 1)
  fi
}

if [ -z "${LC_ALL:-}${LC_CTYPE:-}${LANG:-}" ] || ! has_charset; then
  use_utf8 2>/dev/null
fi

# A class-data archive halves the start-up time. It is made by a few tiny renders, once for each
# jar and each Java. If that fails, or the archive no longer fits, Java runs without it.
make_archive() (
  work=$(mkdir -p "$cache" && mktemp -d "$cache/archive.XXXXXX") || exit 0
  trap 'rm -rf "$work"' EXIT
  # The archive is shared by later runs, so it must not depend on this run's options.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  { "$java" -XX:DumpLoadedClassList="$work/classes.txt" "@$root/config/jvm.options" -cp "$jar" \
    --add-exports "$exports" nullcone.cli.TrainingRun "$work" "$root/scenes/nocturne.yaml" &&
    "$java" -Xshare:dump --add-modules jdk.incubator.vector -XX:SharedClassListFile="$work/classes.txt" \
      -XX:SharedArchiveFile="$work/classes.jsa" -cp "$jar"; } ||
    : >"$work/classes.jsa"
  mv -f "$work/classes.jsa" "$archive"
)

# Whether a command will end before Java's optimising compiler could repay its cost, which has to be
# decided before Java starts. That is so for help, and for a small picture of one small Tachyon or
# NFF file or of a protein's cartoon or surface. Any other file, or a flag that is not listed here,
# may hide much more work.
is_short_job() {
  case ${1:-} in
    '' | -h | --help | -V | --version) return 0 ;;
    tachyon | render) shift ;;
    *) return 1 ;;
  esac
  scene='' width='' height='' samples='' extra='' style=''
  while [ $# -gt 0 ]; do
    case $1 in
      -h | --help | -help | -version) return 0 ;;
      -res) width=${2:-} height=${3:-} && skip=3 ;;
      --size) width=${2:-} height=${width#*x} width=${width%x*} && skip=2 ;;
      --samples) samples=${2:-} && skip=2 ;;
      -aasamples) extra=${2:-} && skip=2 ;;
      -o | --output | -format | --stats | --seed | --threads | -numthreads | --depth | -raydepth) skip=2 ;;
      -q | --quiet | +V | -*shade | -shade_* | -trans_vmd | -normalize | -clamp) skip=1 ;;
      --style) style=${2:-} && skip=2 ;;
      --view | --frame | --select | --color-by | --color-map | --color-range | --dpi) skip=2 ;;
      --no-water | --legend | --transparent) skip=1 ;;
      -*) return 1 ;;
      *) [ -z "$scene" ] && scene=$1 && skip=1 || return 1 ;;
    esac
    [ $# -ge "$skip" ] || return 1
    shift "$skip"
  done
  [ -z "$scene" ] && return 0
  [ -f "$scene" ] || return 1
  case $scene in
    *.dat) has_few_rays <"$scene" ;;
    *.nff) extra=${extra:-15} && has_few_rays <"$scene" ;;
    *.pdb | *.ent | *.cif) is_small_diagram ;;
    *) return 1 ;;
  esac
}

# Cartoons and surfaces trace little more than one ray for each pixel.
is_small_diagram() {
  case $style:$samples in cartoon: | surface:) ;; *) return 1 ;; esac
  case $width$height in *[!0-9]* | ?????????*) return 1 ;; esac
  [ "${width:-1000}" -le 1600 ] && [ "${height:-1000}" -le 1600 ] && [ $(($(wc -c <"$scene"))) -le 1000000 ]
}

# Reads a scene, and counts a camera ray and a shadow ray for each light, for each sample.
has_few_rays() {
  LC_ALL=C awk -v width="$width" -v height="$height" -v samples="$samples" -v extra="$extra" '
    function rays() { return width * height * (samples == "" ? 1 + extra : samples) * (1 + lights) }
    BEGIN { most = 3e6; if (rays() > most) exit }
    (bytes += length) > 5e5 { large = 1; exit }
    { $0 = tolower($0) }
    /include|ambient_occlusion/ { large = 1; exit }
    /light/ || $1 == "l" { lights++ }
    /resolution|antialiasing/ {
      for (i = 1; i < NF; i++) {
        if ($i == "resolution") is_scene = 1
        if ($i == "resolution" && width == "") { width = $(i + 1); height = $(i + 2) }
        if ($i == "antialiasing" && extra == "") extra = $(i + 1)
      }
    }
    END { exit large || !is_scene || rays() > most }'
}

# run_jar JAR CACHE-FOLDER ARGUMENT...
run_jar() {
  jar=$1
  cache=$2
  shift 2
  sum=$(
    cksum <<END
$java $jar
END
  )
  archive=$cache/classes-${sum%%[!0-9]*}-${sum##*[!0-9]}.jsa
  # shellcheck disable=SC3013 # Every sh in use has -nt, and it starts no process.
  if [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ] || [ "$java" -nt "$archive" ]; then
    make_archive </dev/null >/dev/null 2>&1 || true
  fi
  if is_short_job "$@" 2>/dev/null; then
    short=true
  fi
  # Java is slower to apply the jar's manifest than the same settings as options.
  set -- --add-exports "$exports" -cp "$jar" nullcone.cli.Main "$@"
  if [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" '-Xlog:cds*=off' "$@"
  fi
  run_java "$@"
}

run_java() {
  # A render makes next to no garbage, and this collector takes the least memory and no threads.
  # A small young generation stays in the cache, and keeps a large scene's peak memory down.
  collector='-XX:+UseSerialGC -XX:MaxNewSize=64m'
  compiler=
  if $short; then
    # The loops of the readers are compiled sooner too, since each runs only once.
    compiler='-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000'
  fi
  # Until it is compiled, the Vector API fills the heap, and large pages save most of the page faults.
  { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || pages=
  case $pages in *'[madvise]'*) collector="$collector -XX:+UseTransparentHugePages" ;; esac
  # Java refuses two collectors, so the user's wins. A file of options may name one too.
  case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:[+-]Use*GC* | *-XX:+AggressiveHeap* | *-XX:Flags=* | *-XX:VMOptionsFile=* | *' @'*) collector= ;;
  esac

  terminal=false
  [ -t 2 ] && terminal=true

  # JAVA_OPTS is split into words, but not matched against file names. It comes last, so it wins.
  set -f
  # shellcheck disable=SC2086
  exec "$java" "@$root/config/jvm.options" $collector $compiler -Dnullcone.terminal=$terminal ${JAVA_OPTS:-} "$@"
}
