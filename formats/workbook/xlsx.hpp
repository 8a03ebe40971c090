#pragma once

#include "equicut/read/options.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

inline bool is_zipped(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

/// One sheet of an .xlsx file. Which one is added to `remarks`, if there are several.
Grid parse_workbook(std::string_view bytes, const ReadOptions& options, std::string& remarks);

}  // namespace equicut::detail
