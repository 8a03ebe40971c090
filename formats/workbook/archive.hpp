#pragma once

// The zipped XML files of a workbook.

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include <pugixml.hpp>

struct zip;

namespace equicut::detail {

class Archive {
 public:
  /// `bytes` must outlive it.
  explicit Archive(std::string_view bytes);

  /// Empty if there is no such file. Throws `LimitError`, before it unpacks, if all that is read would be too
  /// much.
  std::string read(const std::string& name);

 private:
  std::unique_ptr<zip, void (*)(zip*)> zip_;
  std::uint64_t unpacked_ = 0;
};

/// Parses the elements of that name one at a time, so that memory does not grow with their number. Prefixes
/// of namespaces are passed over, here and below.
void for_each_element(std::string_view xml, std::string_view name,
                      const std::function<void(pugi::xml_node)>& visit);

bool is_called(pugi::xml_node node, std::string_view name);
pugi::xml_node child_called(pugi::xml_node node, std::string_view name);
std::string_view attribute_called(pugi::xml_node node, std::string_view name);

}  // namespace equicut::detail
