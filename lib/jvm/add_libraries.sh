#!/bin/bash
# Writes the jar $3: the jar $1 with the JNI library $2, and with the shared libraries that it
# needs beyond the compiler's run time, and their licences. Debian's static archives of those
# cannot be linked into a shared object.
set -euo pipefail
root=$(mktemp -d)
trap 'rm -r "$root"' EXIT
folder=$root/org/unomap/lib
mkdir -p "$folder" "$root/META-INF/licenses"
cp "$2" "$folder"
basename "$2" >"$folder/index"
ldd "$2" | awk '$2 == "=>" && $1 !~ /^lib(c|m|stdc\+\+|gcc_s|pthread|dl|rt)\.so/ {print $1, $3}' |
  while read -r name path; do
    cp -L "$path" "$folder/$name"
    echo "$name" >>"$folder/index"
    owner=$(dpkg-query --search "*/$name" 2>/dev/null | head -n 1) || continue
    cp -L "/usr/share/doc/${owner%%:*}/copyright" "$root/META-INF/licenses/${owner%%:*}" || true
  done
install -m 644 "$1" "$3"
jar --update --file "$3" -C "$root" .
