

#include "lib/cake/piece_definitions.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {

EQUICUT_CLASS_FOR_EACH_NUMBER(class BasicPiece);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(overlap);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(unite);
template std::ostream& operator<<(std::ostream&, const Piece&);
template std::ostream& operator<<(std::ostream&, const BasicPiece<Algebraic>&);

}  // namespace equicut
