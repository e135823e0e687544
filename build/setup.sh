#!/bin/sh
# Gets a machine ready: installs what it can, and names the rest with the command to install it.
#
#   setup.sh packages   what the build needs
#   setup.sh all        that, and what the tests need
#   setup.sh report     installs nothing, and says what the tests must do without
set -eu
cd "$(dirname "$0")/.."
mode=$1

has() { command -v "$1" >/dev/null 2>&1; }
on_mac() { [ "$(uname)" = Darwin ]; }

packages_are_stale() {
  [ ! -f node_modules/.package-lock.json ] ||
    [ -n "$(find package-lock.json -newer node_modules/.package-lock.json)" ]
}

# These list what is missing, by the names of Debian's packages.
required() {
  has node || echo nodejs
  has npm || echo npm
  if [ "$mode" != report ] && packages_are_stale; then
    # npm compiles node-pty. A Mac has stubs of these programs even when it lacks them.
    if on_mac; then
      xcode-select -p >/dev/null 2>&1 || echo make g++ python3
    else
      has make || echo make
      has "${CXX:-g++}" || echo g++
      has python3 || echo python3
    fi
  fi
  [ "$mode" != packages ] || return 0
  has git || echo git
  has "${VIM_BIN:-vim}" || echo vim
  [ -z "${CI:-}" ] || optional
}

optional() {
  [ "$mode" != packages ] || return 0
  has "${NVIM_BIN:-nvim}" || echo neovim
  # Homebrew has Lua 5.1 only as LuaJIT.
  has lua5.1 || { on_mac && has luajit; } || echo lua5.1
}

install_command() {
  on_mac || { echo "sudo apt install $*" && return; }
  tools='' formulas=''
  for package; do
    case $package in
      make | g++ | python3) tools='xcode-select --install' ;;
      nodejs) formulas="$formulas node" ;;
      npm) ;;
      lua5.1) formulas="$formulas luajit" ;;
      *) formulas="$formulas $package" ;;
    esac
  done
  echo "$tools${tools:+${formulas:+; }}${formulas:+brew install$formulas}"
}

for chosen in "${VIM_BIN:-}" "${NVIM_BIN:-}"; do
  if [ -n "$chosen" ] && ! has "$chosen"; then
    echo "VIM_BIN or NVIM_BIN names $chosen, which cannot be run." >&2
    exit 1
  fi
done

# Unquoted, a list below is one word a package.
# shellcheck disable=SC2046,SC2086,SC2116
{
  missing=$(echo $(required) $(optional))
  if [ -n "$missing" ] && [ "$mode" != report ] && [ "$(id -u)" = 0 ] && has apt-get; then
    apt-get update -qq &&
      DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing ||
      true
  fi

  missing=$(echo $(required))
  if [ -n "$missing" ]; then
    echo "Missing: $missing. To install: $(install_command $missing)" >&2
    exit 1
  fi

  missing=$(echo $(optional))
  if [ -n "$missing" ] && [ "$mode" = report ]; then
    echo "Skipping what needs $missing. To install: $(install_command $missing)" >&2
  fi
}

if [ "$mode" != report ] && packages_are_stale; then npm ci; fi

# node-pty 1.1.0 is published without the right to run the program that starts an editor on a Mac.
if on_mac; then find node_modules/node-pty -name spawn-helper -type f -exec chmod +x {} +; fi
