// Random bytes would rarely be an archive. So the input is split at form feeds into a sheet, its shared
// strings and its styles, and packed.

#include "tests/support/workbook.hpp"

#include <array>

#include "equicut/read/instance.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  const ReadOptions options = take_options(text);
  unless_rejected([&] { return read_instance("PK\x03\x04" + std::string(text), Expect::either, options); });
  std::array<std::string, 3> parts;
  std::size_t part = 0;
  for (const char c : text) {
    if (c == '\f') part = (part + 1) % parts.size();
    if (c != '\f') parts.at(part) += c;
  }
  const std::string bytes = test::workbook(parts[0], parts[1], parts[2]);
  unless_rejected(
      [&] { return read_instance(bytes, text.size() % 2 == 0 ? Expect::cake : Expect::goods, options); });
}
