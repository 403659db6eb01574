#!/usr/bin/env bash
# Indexes texts with a dictionary's tags, then searches, replaces and writes a page of hits.
set -euo pipefail

examples=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
root=$(dirname "$examples")
jar=$root/plugin/cli/target/phrasemark.jar
page=$examples/target/demo.html

usage() {
  echo "Usage: $0 [DICTIONARY FOLDER QUERY]"
  echo "Without arguments, it searches three State of the Union addresses for WordNet's nouns."
}

build_if_stale() {
  local inputs=("$root/pom.xml" "$root"/plugin/{lucene,cli}/{pom.xml,src/main})
  if [[ -f $jar && -z $(find "${inputs[@]}" -newer "$jar") ]]; then
    return
  fi
  if ! command -v mvn >/dev/null; then
    echo "$0: building needs Maven (mvn) and JDK 17 or later" >&2
    exit 1
  fi
  echo "Building $jar ..." >&2
  local log=$examples/target/demo-build.log
  if ! (cd "$root" && mvn -B -q -pl plugin/cli -am -Dmaven.test.skip package) >"$log" 2>&1; then
    cat "$log" >&2
    exit 1
  fi
  touch "$jar"
}

phrasemark() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$jar" "$1" -d "$dictionary" \
    --match words --case smart --fold all --breaks punctuation "${@:2}"
}

# Piped, the hits come in brackets, which show how they nest and cross better than colours do.
search() {
  printf '\n== %s: %s\n' "$1" "$2"
  phrasemark search --query="$2" --passages 2 "${@:3}" -- "$folder" | cat
}

case $#:${1-} in
  0:)
    cd "$examples/data"
    dictionary=wordnet-nouns.tsv
    folder=speeches
    tags='tag:(Atlantic "South Atlantic" "Persian Gulf" "Persian Gulf War")'
    query='"social security" "security system" security'
    page_query='tag:* "social security system"'
    page_passages=5
    sample=$(grep -o 'the series of Japanese advances[^;]*' speeches/1943-roosevelt.txt)
    ;;
  3:*)
    dictionary=$1
    folder=$2
    tags='tag:*'
    query=$3
    page_query=$3
    page_passages=0
    ;;
  1:-h | 1:--help)
    usage
    exit 0
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac

mkdir -p "$examples/target"
build_if_stale

echo "A hit is shown as [text] or [text|label]; one that crosses the end of another is in two pieces."
search "Search by tag" "$tags"
search "Search by words and phrases" "$query"

printf '\n== Replacement of each phrase by its label\n'
if [[ $# == 0 ]]; then
  replaced=$(phrasemark replace <<<"$sample")
  echo "  before: $sample"
  echo "  after:  $replaced"
else
  file=$folder
  if [[ -d $folder ]]; then
    file=$folder/$(cd -- "$folder" && find -L . -name '.?*' -prune -o -type f -print | sort | sed -n '1s|^\./||p')
  fi
  replaced=$(phrasemark replace -- "$file" | sed -n 1,5p)
  echo "  the start of $file:"
  echo "  ${replaced:0:500}"
fi

phrasemark search --query="$page_query" --passages "$page_passages" --html "$page" -- "$folder" >/dev/null
printf '\n== A page of results for %s\n%s\n' "$page_query" "$page"
