#!/usr/bin/env bash
# Runs the GraphCake command line from the caller's folder, building it first if it is missing or stale.
# The zip holds this same script as bin/cake, where it runs lib/cake.jar and builds nothing.
# JAVA_HOME chooses the JDK, and JAVA_OPTS adds to or overrides its flags.

fail() {
  echo "cake: $1" >&2
  exit 3
}

self=${BASH_SOURCE[0]}
while [[ -L $self ]]; do
  link=$(readlink "$self")
  [[ $link == /* || $self != */* ]] && self=$link || self=${self%/*}/$link
done
[[ $self == /* ]] || self=$PWD/$self
# One spelling of the path, because the class-data archive is tied to it.
root=$(CDPATH='' cd -P "${self%/*}" && pwd)
target=$root/cake-cli/target
[[ -f $root/pom.xml ]] || target=${root%/*}/lib
jar=$target/cake.jar

kind=JDK
[[ -f $root/pom.xml ]] || kind=Java
install="install $kind 17 or later, such as from https://adoptium.net, and put it on the PATH or name it in JAVA_HOME"
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
hash "$java" 2>/dev/null && [[ $java == java || -x $java ]] || fail "there is no $java; $install"
[[ $java == java ]] && java=$(hash -t java)

# An old Java would stop at our flags or classes, in words that do not say why. Java 8 calls itself 1.8.
check_java() {
  [[ $("$java" -version 2>&1) =~ version\ \"(1\.)?([0-9]+) ]] || fail "$java does not run; $install"
  ((BASH_REMATCH[2] >= 17)) || fail "$java is Java ${BASH_REMATCH[2]}, which is too old; $install"
}

# Folders count too, so that a deleted source is noticed.
is_stale() {
  [[ ! -f $jar || -n $(find "$root"/pom.xml "$root"/cake-*/{pom.xml,src/main} -newer "$jar" -print -quit 2>/dev/null) ]]
}

build() (
  mkdir -p "$target" 2>/dev/null && [[ -w $target ]] || {
    [[ -f $jar ]] || fail "cake.jar is not built, and $root is read-only; run this from a copy that you may write to"
    echo "cake: the sources are newer than cake.jar, but $root is read-only; running it as it is" >&2
    exit 0
  }
  # Of several runs started together, one builds and the others wait for it.
  hash flock 2>/dev/null && exec 9<"$root/pom.xml" && flock 9
  is_stale || exit 0
  hash mvn 2>/dev/null || fail "cake.jar must be built, and there is no mvn; install Maven and put it on the PATH"
  echo "cake: building cake.jar" >&2
  cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl cake-cli -am package </dev/null >&2 ||
    fail "the build failed; its output is above. It needs JDK 17 or later"
  touch "$jar"
)

# Records the classes of a rehearsal in an archive that this JDK maps at start-up. If that fails the archive stays empty,
# and runs merely start more slowly. The rehearsal never loads the entry point, so that is added by name.
make_archive() (
  work=$(mktemp -d "$target/rehearsal.XXXXXX") && cd "$work" || exit 0
  trap 'rm -rf "$work"' EXIT
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.txt -cp "$jar" org.graphcake.cli.TrainingRun &&
    echo org/graphcake/cli/Main >>classes.txt &&
    "$java" -Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=classes.jsa -cp "$jar" ||
    { rm -f classes.jsa && touch classes.jsa; }
  mv -f classes.jsa "$archive"
) </dev/null >/dev/null 2>&1

# Whether a command may well run for over ten seconds. A wrong guess costs time, and changes no result.
looks_long() {
  local word files=()
  [[ $1 == serve || $1 == route || " $* " == *" --routes "* || $1 == compare || $1 == stress || " $*" =~ \ --effort[=\ ]([4-9]|[1-9][0-9]) ]] && return
  for word; do
    [[ -f $word ]] || word=${word##*=}
    [[ $word == /* ]] || word=./$word
    [[ -f $word ]] && files+=("$word")
  done
  [[ ${#files[@]} -gt 0 && -n $(find -L "${files[@]}" -maxdepth 0 -size +100000k 2>/dev/null) ]]
}

if [[ ! -f $root/pom.xml ]]; then
  [[ -f $jar ]] || fail "$jar is missing; unpack the whole zip, and leave this script in its bin folder"
elif is_stale; then
  check_java
  build || exit
fi

owner=$java$root
archive=$target/classes-${owner//[^A-Za-z0-9]/}
archive=${archive:0:${#target}+200}.jsa
# A fresh archive shows that this Java has been checked.
if [[ ! ($archive -nt $jar && $archive -nt $java) ]]; then
  check_java
  [[ -w $target && $1 != serve ]] && make_archive
fi

# The JVM would print its warnings, such as that of an archive from another JDK, among the results.
flags=(-Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=75)
[[ -s $archive ]] && flags+=(-Xshare:auto "-XX:SharedArchiveFile=$archive")
given="$JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS"
# The JVM refuses to start with two collectors. A large network is a few huge arrays, which are best never copied, so
# they go straight to an old generation that has seven eighths of the heap.
if [[ ! $given =~ -XX:\+Use[A-Za-z0-9]*GC([[:space:]]|$) ]]; then
  flags+=(-XX:+UseSerialGC -XX:PretenureSizeThreshold=1m -XX:NewRatio=7)
  # Collecting a small heap costs less than having the system clear fresh pages.
  [[ $given =~ -Xm[nsx]|HeapSize|RAM ]] || flags+=(-Xms128m)
fi
# The optimising compiler, and the profiling that it needs, pay for themselves only after about ten seconds.
# The quick one then takes up a loop sooner than usual, and a method later, since most are called only while starting.
[[ $given =~ Tiered|CompilationMode ]] || looks_long "$@" ||
  flags+=(-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=3000
    -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500)
read -r pages 2>/dev/null </sys/kernel/mm/transparent_hugepage/enabled
[[ $pages == *'[madvise]'* ]] && flags+=(-XX:+UseTransparentHugePages)
[[ -t 2 && $TERM != dumb ]] && flags+=(-Dcake.terminal=true) || flags+=(-Dcake.terminal=false)
# In the C locale Java cannot read file names or arguments beyond ASCII.
[[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ ]] && export LC_ALL=C.UTF-8

set -f
exec "$java" "${flags[@]}" $JAVA_OPTS -jar "$jar" "$@"
