#include "equicut/io/finding.hpp"

#include "lib/io/json_cursor.hpp"

namespace equicut {

std::string_view name_of(Status status) {
  return status == Status::holds ? "holds" : status == Status::fails ? "fails" : "undecided";
}

Json to_json(const std::vector<Finding>& findings) {
  Json properties = Json::object();
  for (const auto& [property, status, explanation, witness] : findings) {
    Json entry =
        Json::object({{"holds", status == Status::undecided ? Json() : Json(status == Status::holds)}});
    if (status == Status::undecided) entry.add("undecided", true);
    if (!witness.is_null()) entry.add("witness", witness);
    if (!explanation.empty()) entry.add("explanation", explanation);
    properties.add(property, std::move(entry));
  }
  Json document = detail::new_document();
  document.add("properties", std::move(properties));
  return document;
}

}  // namespace equicut
