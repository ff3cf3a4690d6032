#include "tfvs/report/pages/page_frame.hpp"

#include <fmt/format.h>

#include "tfvs/report/pictures/markup.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::report {
namespace {

constexpr const char* style = R"(
body { font: 16px/1.45 system-ui, sans-serif; color: #1f2933; background: #fff; max-width: 72rem;
       margin: 0 auto; padding: 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem } h2 { font-size: 1.2rem; margin-top: 2rem } h3 { font-size: 1rem; margin: 0 }
p { margin: .4rem 0 } small, dt, footer { color: #52606d } footer { margin-top: 2rem }
svg { display: block; max-width: 100%; height: auto; margin: .6rem auto }
.cards { display: grid; gap: .8rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr)) }
article { border: 1px solid #cbd2d9; border-radius: .4rem; padding: .8rem; break-inside: avoid }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 .8rem; margin: .4rem 0 } dd { margin: 0 }
figure { margin: 0; flex: 1 1 auto; max-width: 100% } .pair { display: flex; gap: .8rem; flex-wrap: wrap } figcaption { text-align: center }
.expected { color: #146c2e } .unexpected { color: #c2321f } .undecided { color: #8a5a00 }
)";

}  // namespace

std::string page(const std::string& title, const std::string& body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>{0}</title><style>{1}</style></head>
<body><h1>{0}</h1>
{2}<footer><p>Made by {3}.</p><p>M. Mnich, V. Vassilevska Williams and L. A. Végh, “A 7/3-Approximation
for Feedback Vertex Sets in Tournaments”, ESA 2016, doi:10.4230/LIPIcs.ESA.2016.67.</p></footer>
</body></html>
)",
                     escaped(title), style, body, escaped(verify::Versions::current().line()));
}

std::string fact(const char* term, const std::string& value) {
  return fmt::format("<dt>{}</dt><dd>{}</dd>", term, escaped(value));
}

}  // namespace tfvs::report
