#pragma once

#include "tests/support/shell.hpp"

namespace equicut::test {

/// A shell whose folder has the built `formal`.
struct CoqShell : Shell {
  CoqShell() { expect("cp -a '" EQUICUT_SOURCE_DIR "/formal' formal", 0); }

  [[nodiscard]] Outcome coqc(const std::string& file) const { return run("coqc -R formal Equicut " + file); }
};

}  // namespace equicut::test
