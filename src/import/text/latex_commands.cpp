#include "import/text/latex_commands.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "import/source.hpp"

namespace pivotrace {

std::optional<std::string_view> latex_symbol(std::string_view name) {
  // Each symbol, and the names that give it.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 60> symbols{
      {{"<=", "le leq leqslant leqq &le;"},
       {">=", "ge geq geqslant geqq &ge;"},
       {"*", "times cdot ast &times;"},
       {"÷", "div"},
       {"∞", "infty"},
       {"≈", "approx simeq"},
       {"≠", "ne neq"},
       {"√", "sqrt"},
       {"θ", "theta Theta vartheta"},
       {"ζ", "zeta"},
       {"ξ", "xi"},
       {"η", "eta"},
       {"ω", "omega"},
       {"λ", "lambda"},
       {"Δ", "Delta"},
       {"δ", "delta"},
       {"σ", "sigma"},
       {"π", "pi"},
       {"α", "alpha"},
       {"β", "beta"},
       {"μ", "mu"},
       {"γ", "gamma"},
       {"ε", "epsilon varepsilon"},
       {"ι", "iota"},
       {"κ", "kappa"},
       {"ν", "nu"},
       {"ρ", "rho varrho"},
       {"ς", "varsigma"},
       {"τ", "tau"},
       {"υ", "upsilon"},
       {"φ", "phi varphi"},
       {"χ", "chi"},
       {"ψ", "psi"},
       {"Γ", "Gamma"},
       {"Λ", "Lambda"},
       {"Ξ", "Xi"},
       {"Π", "Pi"},
       {"Σ", "Sigma"},
       {"Υ", "Upsilon"},
       {"Φ", "Phi"},
       {"Ψ", "Psi"},
       {"Ω", "Omega"},
       {"max ", "max"},
       {"min ", "min"},
       {"←", "leftarrow gets Leftarrow longleftarrow"},
       {"→", "rightarrow to Rightarrow implies longrightarrow Longrightarrow therefore"},
       {"↑", "uparrow Uparrow"},
       {"↓", "downarrow Downarrow"},
       {"  ", "quad qquad"},
       {" ", "&nbsp; &emsp; &ensp; newline"},
       {"|", "mid vert"},
       {"'", "prime"},
       {"/", "over"},
       {"<", "lt &lt;"},
       {">", "gt &gt;"},
       {"&", "&amp;"},
       {"-", "&minus; textminus"},
       {"∅", "emptyset varnothing"},
       {"...", "dots ldots cdots"},
       {"€", "euro"}}};
  const auto found =
      std::ranges::find_if(symbols, [&](const auto& each) { return is_among(name, each.second); });
  return found == symbols.end() ? std::nullopt : std::optional(found->first);
}

std::optional<int> dropped_arguments(std::string_view name) {
  if (is_among(name, "makebox bbox toprule midrule bottomrule addlinespace tikz")) return 0;
  if (is_among(
          name,
          "cellcolor rowcolor color textcolor colorbox cline cmidrule hhline hspace vspace "
          "label ref eqref cite tag phantom hphantom vphantom enclose pttable ptshrink ptcaption "
          "usepackage documentclass cancel bcancel xcancel sout includegraphics scalebox "
          "raisebox parbox noalign tikzmark pagestyle thispagestyle input href arrayrulecolor "
          "syslineskipcoeff linespread setstretch "))
    return 1;
  if (is_among(name,
               "setlength setcounter addtocounter rule multirow resizebox fcolorbox newcommand "
               "renewcommand providecommand"))
    return 2;
  if (is_among(name, "newenvironment definecolor")) return 3;
  return std::nullopt;
}

bool only_changes_looks(std::string_view name) {
  for (const std::string_view start : {"math", "text", "bold", "color"}) {
    if (name.starts_with(start)) return true;
  }
  return name.ends_with("box") || name.ends_with("line") || name.ends_with("style") ||
         name.ends_with("size") ||
         is_among(name, "boxed bm bf it rm em emph pmb circled hl small tiny large bfseries hfill");
}

bool is_heading_command(std::string_view name) {
  return is_among(name, "chapter section subsection subsubsection paragraph frametitle");
}

bool is_grid_environment(std::string_view name) {
  return name.ends_with("matrix") || name.ends_with("Matrix") ||
         is_among(name,
                  "array tabular tabularx tabulary longtable tblr blockarray NiceArray NiceTabular "
                  "alignat alignedat align aligned flalign eqnarray cases split gather gathered");
}

int arguments_of_environment(std::string_view name) {
  if (is_among(name, "tabularx tabulary ptlist")) return 2;
  return is_among(name,
                  "array tabular longtable tblr blockarray block NiceArray NiceTabular alignat "
                  "alignedat minipage ptcolumn multicols adjustbox")
             ? 1
             : 0;
}

}  // namespace pivotrace
