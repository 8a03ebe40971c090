#include "equicut/read/file.hpp"

#include <array>
#include <cstdio>
#include <filesystem>
#include <memory>

#include "equicut/messages.hpp"
#include "formats/read/limits.hpp"

namespace equicut {

std::string read_file(const std::string& path) {
  constexpr std::size_t most_bytes = std::size_t{1} << 30U;
  const auto failure = [] { return InputError("cannot read it: " + std::generic_category().message(errno)); };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw failure();

  std::string bytes;
  std::error_code no_size;
  if (const std::size_t size = std::filesystem::file_size(path, no_size); !no_size) {
    detail::require_at_most(size, most_bytes, "bytes");
    bytes.reserve(size);
  }
  std::array<char, 65536> buffer{};
  while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file)) {
    detail::require_at_most(bytes.size() + count, most_bytes, "bytes");
    bytes.append(buffer.data(), count);
  }
  if (std::ferror(file) != 0) throw failure();
  return bytes;
}

GoodsInstance read_goods_file(const std::string& path, const ReadOptions& options) {
  return at_place([&] { return path; }, [&] { return read_goods(read_file(path), options); });
}

}  // namespace equicut
