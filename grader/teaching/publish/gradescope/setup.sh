#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the image that every submission starts from.
set -euo pipefail
cd "$(dirname "$0")"

chmod 700 kit/solutions

bash kit/bitlab --version

# The cache knows these files by their dates, of which an image keeps whole seconds only.
find kit/build/release/{bin,lib} -type f -exec touch --date="@$(date +%s)" {} +

# Proves that the image can grade, and leaves in the cache what every submission needs.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
BITLAB_CACHE=$PWD/cache bash kit/bitlab grade kit/solutions --jobs 1 --out "$scratch"
