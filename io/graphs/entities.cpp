#include "tfvs/io/graphs/entities.hpp"

#include <array>
#include <charconv>
#include <cstdint>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// The names of consecutive characters from `first` on. A dash stands for one without a name.
struct EntityRun {
  std::uint32_t first;
  std::string_view names;
};

// XML's own names, and those of HTML 4 for letters and punctuation.
constexpr auto entity_runs = std::to_array<EntityRun>({
    {0x22, "quot - - - amp apos"},
    {0x3c, "lt - gt"},
    {0xa0,
     "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg "
     "macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 "
     "frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave "
     "Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde "
     "Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
     "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute "
     "icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave "
     "uacute ucirc uuml yacute thorn yuml"},
    {0x152, "OElig oelig"},
    {0x160, "Scaron scaron"},
    {0x178, "Yuml"},
    {0x391,
     "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron "
     "Pi Rho - Sigma Tau Upsilon Phi Chi Psi Omega"},
    {0x3b1,
     "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron "
     "pi rho sigmaf sigma tau upsilon phi chi psi omega"},
    {0x2013,
     "ndash mdash - - - lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - hellip"},
    {0x20ac, "euro"},
    {0x2122, "trade"},
});

}  // namespace

std::string character_named(std::string_view name) {
  if (name.starts_with('#')) {
    const bool is_hexadecimal = begins_as(name, "#x");
    name.remove_prefix(is_hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    const char* end = name.data() + name.size();
    const bool is_whole =
        std::from_chars(name.data(), end, code, is_hexadecimal ? 16 : 10).ptr == end;
    return is_whole && code != 0 ? utf8_of(code) : "";
  }
  for (auto [code, names] : entity_runs) {
    for (; !names.empty(); ++code) {
      if (take_word(names) == name && name != "-") return utf8_of(code);
    }
  }
  return "";
}

}  // namespace tfvs::io
