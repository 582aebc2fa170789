#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder.
set -euo pipefail

# Without pdftotext, work in PDF goes to the teacher for review.
if ! command -v pdftotext >/dev/null; then
  { apt-get update && apt-get install -y --no-install-recommends poppler-utils; } || echo "There is no pdftotext." >&2
fi
