#include "read/typed/latex_symbols.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "import/source.hpp"

namespace pivotrace {

std::optional<std::u32string_view> typed_for_command(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, std::u32string_view>, 33> symbols{
      {{"le leq leqq leqslant", U"<="},
       {"ge geq geqq geqslant", U">="},
       {"lt textless <", U"<"},
       {"gt textgreater", U">"},
       {"ne neq", U"!="},
       {"gtrless lessgtr gtreqless lesseqgtr gtreqqless lesseqqgtr", U"≷"},
       {"= coloneqq", U"="},
       {"+", U"+"},
       {"- textminus", U"-"},
       {"cdot times ast *", U"*"},
       {"div", U"/"},
       {"ldots dots cdots vdots dotsc dotsb", U"..."},
       {"to rightarrow longrightarrow Rightarrow Longrightarrow implies mapsto rarr", U"->"},
       {"infty", U"∞"},
       {"in", U"∈"},
       {"forall", U"∀"},
       {"prime", U"'"},
       {"top intercal", U"T"},
       {"max Max maxi maximize maximise", U" max "},
       {"min Min mini minimize minimise", U" min "},
       {"st mid subjectto", U" s.t. "},
       {"land wedge", U", "},
       {"colon", U":"},
       {".", U"."},
       {"R RR IR Reals reals", U"R"},
       {"Z ZZ integers", U"Z"},
       {"N NN", U"N"},
       {"%", U"%"},
       {"_ textsubscript", U"_"},
       {"quad qquad hfill ( )", U"  "},
       {", ; : > $ & # euro pounds enspace thinspace space", U" "},
       {"[ ] newline linebreak cr par addConstraint intertext shortintertext", U"\n"},
       {"! ' ` ^ ~ / operatorname ensuremath limits nolimits nonumber notag hline noindent indent "
        "centering rm bf "
        "it big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr maketitle small large Large "
        "smallskip medskip bigskip "
        "newpage systeme vec displaystyle textstyle scriptstyle normalsize footnotesize bfseries "
        "em",
        U""}}};
  const auto found =
      std::ranges::find_if(symbols, [&](const auto& each) { return is_among(name, each.first); });
  if (found != symbols.end()) return found->second;

  constexpr std::u32string_view greek = U"αβγδεεζηθκλμνξπρστφφχψωΔΦ";
  static const std::vector<std::string_view> greek_names = words_of(
      "alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma "
      "tau "
      "phi varphi chi psi omega Delta Phi");
  const auto letter =
      static_cast<std::size_t>(std::ranges::find(greek_names, name) - greek_names.begin());
  return letter < greek.size() ? std::optional(greek.substr(letter, 1)) : std::nullopt;
}

}  // namespace pivotrace
