#include "formats/read/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>
#include <optional>

#include <fmt/format.h>
#include <iconv.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

using namespace std::string_view_literals;

// Nothing if `bytes` are not in that encoding; `failed_at` then says where.
std::optional<std::string> converted(std::string_view bytes, const std::string& from, const char* to,
                                     std::size_t& failed_at) {
  iconv_t opened = ::iconv_open(to, from.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) throw InputError("unknown encoding " + in_quotes(from));
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, ::iconv_close);
  char* in = const_cast<char*>(bytes.data());  // iconv does not write to it.
  std::size_t in_left = bytes.size();
  std::string text;
  // Some converters hold a letter back in case an accent follows, so the last call is without input.
  for (bool flushed = false; !flushed;) {
    flushed = in_left == 0;
    std::array<char, 16384> buffer{};
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    if (::iconv(converter.get(), flushed ? nullptr : &in, &in_left, &out, &out_left) ==
            static_cast<std::size_t>(-1) &&
        errno != E2BIG) {
      failed_at = bytes.size() - in_left;
      return std::nullopt;
    }
    text.append(buffer.data(), out);
  }
  return text;
}

std::string marked_encoding(std::string_view bytes) {
  for (const auto& [mark, name] : {std::pair{"\xEF\xBB\xBF"sv, "UTF-8"},
                                   {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                   {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                   {"\xFF\xFE"sv, "UTF-16LE"},
                                   {"\xFE\xFF"sv, "UTF-16BE"}}) {
    if (bytes.starts_with(mark)) return name;
  }
  // Digits and separators have a zero for their other byte.
  std::array<std::size_t, 2> zeros{};
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
  for (std::size_t i = 0; i < sample; ++i) zeros.at(i % 2) += bytes[i] == '\0' ? 1U : 0U;
  return zeros[1] > sample / 4 ? "UTF-16LE" : zeros[0] > sample / 4 ? "UTF-16BE" : "";
}

// UTF-8 with a few stray bytes, which are read as Windows-1252. Nothing if they are more than its own
// letters.
std::optional<std::string> mended(std::string_view bytes, std::string& remark) {
  std::string text;
  std::ptrdiff_t balance = 0;
  std::ptrdiff_t line = 0;
  std::vector<std::optional<std::string>> letters(256);
  while (true) {
    const std::string_view valid = bytes.substr(0, valid_utf8_length(bytes));
    balance += std::ranges::count_if(valid, [](char c) { return static_cast<unsigned char>(c) >= 0xC2; });
    text += valid;
    bytes.remove_prefix(valid.size());
    if (bytes.empty()) break;
    if (line == 0) line = 1 + std::ranges::count(text, '\n');
    std::size_t unused = 0;
    auto& letter = letters[static_cast<unsigned char>(bytes[0])];
    if (!letter) letter = converted(bytes.substr(0, 1), "Windows-1252", "UTF-8", unused).value_or("\uFFFD");
    text += *letter;
    bytes.remove_prefix(1);
    --balance;
  }
  if (balance < 0) return std::nullopt;
  remark = fmt::format("; line {} has a byte that is not UTF-8, read as Windows-1252", line);
  return text;
}

}  // namespace

Decoded::Decoded(std::string_view bytes, const std::string& encoding) : text_(bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0") ||
      bytes.starts_with("\x1F\x8B")) {
    throw InputError("this is an old workbook or an archive; save the table as .xlsx or CSV");
  }
  std::string from = encoding.empty() ? marked_encoding(bytes) : encoding;
  unsigned char high_bits = 0;
  for (const char c : bytes) high_bits |= static_cast<unsigned char>(c);
  std::size_t failed_at = 0;
  if (from.empty() && high_bits >= 0x80 && valid_utf8_length(bytes) != bytes.size()) {
    if (auto text = mended(bytes, remark_)) {
      text_ = converted_ = std::move(*text);
    } else {
      from = "Windows-1252";
      remark_ = "; as Windows-1252 (--encoding sets another)";
    }
  }
  if (!from.empty()) {
    auto text = converted(bytes, from, "UTF-8", failed_at);
    if (!text) {
      throw InputError(fmt::format("byte {} is not valid {}; --encoding NAME sets the encoding",
                                   failed_at + 1, printable(from)));
    }
    text_ = converted_ = std::move(*text);
  }
  while (consume(text_, "\xEF\xBB\xBF")) {
  }
  if (text_.ends_with('\x1A')) text_.remove_suffix(1);  // DOS's end of file.
  if (text_.find('\0') != std::string_view::npos) {
    throw InputError("this is not a text file: it holds a NUL character");
  }
  if (text_.starts_with("```")) throw InputError("line 1: remove the ``` lines round the data");
  if (trimmed(text_).empty()) throw InputError("the file is empty, so there are no agents");
}

}  // namespace equicut::detail
