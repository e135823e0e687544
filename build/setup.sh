#!/bin/sh
# Installs what `npm test` needs, or names what is missing.
set -eu

missing=
command -v "${VIM_BIN:-vim}" >/dev/null || missing="$missing vim"
command -v "${NVIM_BIN:-nvim}" >/dev/null || missing="$missing neovim"
command -v lua5.1 >/dev/null || missing="$missing lua5.1"
command -v git >/dev/null || missing="$missing git"

if [ -n "$missing" ]; then
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq
    # shellcheck disable=SC2086 # one word a package
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
  else
    echo "The tests need these packages; install them and run again:$missing" >&2
    exit 1
  fi
fi

if [ ! -f node_modules/.package-lock.json ] ||
  [ -n "$(find package-lock.json -newer node_modules/.package-lock.json)" ]; then
  npm ci
fi
