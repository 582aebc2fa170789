#include "read/work/claims.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "model/unicode.hpp"
#include "read/none.hpp"
#include "read/work/prose.hpp"
#include "read/work/values.hpp"

namespace pivotrace {
namespace {

struct Phrase {
  std::string_view start;  ///< Folded, and the start of a word.
  Ended meaning;
};

// Those that hold a denial of their own come first.
constexpr std::array<Phrase, 30> phrases{{{"no feasible", Ended::Infeasible},
                                          {"no solution", Ended::Infeasible},
                                          {"keine zulassige", Ended::Infeasible},
                                          {"keine losung", Ended::Infeasible},
                                          {"no tiene solucion", Ended::Infeasible},
                                          {"no factible", Ended::Infeasible},
                                          {"pas de solution", Ended::Infeasible},
                                          {"sem solucao", Ended::Infeasible},
                                          {"no acotad", Ended::Unbounded},
                                          {"no esta acotad", Ended::Unbounded},
                                          {"non borne", Ended::Unbounded},
                                          {"not bounded", Ended::Unbounded},
                                          {"no finite optim", Ended::Unbounded},
                                          {"unbounded", Ended::Unbounded},
                                          {"unbeschrankt", Ended::Unbounded},
                                          {"ilimitad", Ended::Unbounded},
                                          {"infeasible", Ended::Infeasible},
                                          {"infactible", Ended::Infeasible},
                                          {"inviavel", Ended::Infeasible},
                                          {"unzulassig", Ended::Infeasible},
                                          {"irrealisable", Ended::Infeasible},
                                          {"unlosbar", Ended::Infeasible},
                                          {"optimal", Ended::Optimal},
                                          {"optimum", Ended::Optimal},
                                          {"optimo", Ended::Optimal},
                                          {"optima", Ended::Optimal},
                                          {"otim", Ended::Optimal},
                                          {"final answer", Ended::Optimal},
                                          {"final solution", Ended::Optimal},
                                          {"endtableau", Ended::Optimal}}};

constexpr std::array<Phrase, 24> vague_phrases{
    {{"no finite m", Ended::Unbounded},   {"no upper", Ended::Unbounded},
     {"no lower", Ended::Unbounded},      {"not have a feasible", Ended::Infeasible},
     {"not have any", Ended::Infeasible}, {"cannot be satisfied", Ended::Infeasible},
     {"no point", Ended::Infeasible},     {"∅", Ended::Infeasible},
     {"arbitrarily", Ended::Unbounded},   {"without bound", Ended::Unbounded},
     {"without limit", Ended::Unbounded}, {"no limit", Ended::Unbounded},
     {"indefinitely", Ended::Unbounded},  {"as large as", Ended::Unbounded},
     {"as small as", Ended::Unbounded},   {"for ever", Ended::Unbounded},
     {"forever", Ended::Unbounded},       {"infinit", Ended::Unbounded},
     {"→ ∞", Ended::Unbounded},           {"→ -∞", Ended::Unbounded},
     {"not feasible", Ended::Infeasible}, {"empty", Ended::Infeasible},
     {"inconsistent", Ended::Infeasible}, {"contradict", Ended::Infeasible}}};
constexpr std::array<std::string_view, 5> no_optimum{"no optim", "no maximum", "no minimum",
                                                     "not exist", "kein optim"};

constexpr std::string_view denials =
    "not no never neither nor isn't doesn't don't can't cannot if whether until how why what test "
    "check "
    "nicht kein keine weder noch ob wie pas non ni si nao se como find get reach should";
constexpr std::string_view therefore =
    "so hence thus therefore answer also daher donc entonces luego tanto portanto logo";
constexpr std::string_view joiners = "and but because since und et";
constexpr std::string_view the_problem = "problem lp lpp program programme model problema probleme";
/// The other words of a sentence that calls the problem infeasible and sets no condition.
constexpr std::string_view outright_words =
    "the this our given original above stated linear programming we conclude that there is has "
    "exists to for of infeasible no feasible solution solutions "
    "das gegebene ist hat unzulassig unlosbar keine zulassige losung "
    "el por lo dado es tiene infactible factible solucion o e inviavel "
    "le donne est irrealisable n'a pas de realisable";
/// After these, "infeasible" or "unbounded" may not be said of the problem.
constexpr std::string_view other_subjects =
    "point vertex corner basis origin start starting initial previous still";
constexpr std::string_view remark_words =
    "if suppose shadow dual duals reduced marginal sensitivity check comparison corners range "
    "ranges allowable "
    "schattenpreis schattenpreise probe wenn falls sombra comparaison";
constexpr std::string_view unfinished_words =
    "basic current currently now bfs next enters entering ratio ratios basislosung basica actual";

bool ends_sentence(const std::string& text, std::size_t i) {
  const bool is_abbreviation = i >= 2 && text.compare(i - 2, 2, "Rs") == 0;
  return text[i] == '!' || text[i] == '?' ||
         (text[i] == '.' && !is_digit(text[i + 1]) && !is_abbreviation);
}

/// A sentence goes on in the next line only if that does not begin afresh.
bool goes_on(std::span<const FlatLine> lines, std::size_t i) {
  if (i + 1 == lines.size()) return false;
  const std::string_view next = trimmed(lines[i + 1].text);
  return !next.empty() && next[0] >= 'a' && lines[i].text.size() > 50;
}

bool opens_remark(const std::string& word, std::string_view after) {
  return is_among(word, remark_words) && !after.starts_with(" simplex");
}

/// "To check the answer, try ..." is still a remark.
bool closes_remark(const std::string& word, std::string_view after) {
  if (word != "answer") return is_among(word, therefore);
  return after.starts_with(" is") || after.starts_with(':') || trimmed(after).empty();
}

/// A remark runs to the end of its sentence, or to a "so". From a colon or the head of a table,
/// it takes in the paragraph below, and from a heading its section.
std::vector<FlatLine> without_remarks(std::span<const FlatLine> all) {
  std::vector<FlatLine> lines(all.begin(), all.end());
  bool in_remark = false;
  bool in_list = false;
  bool in_section = false;
  bool list_begins = false;  // Markdown has a blank line before the first item.
  for (std::size_t i = 0; i < lines.size(); ++i) {
    std::string& text = lines[i].text;
    in_list = in_list && (!trimmed(text).empty() || list_begins);
    list_begins = list_begins && trimmed(text).empty();
    in_section = in_section && !trimmed(text).starts_with('#') && !says_answer(text);
    in_remark = in_list || (in_remark && goes_on(all, i - 1));
    for (std::size_t at = 0; at < text.size();) {
      const std::string_view rest = std::string_view(text).substr(at);
      const std::size_t length = std::max<std::size_t>(name_length(rest), 1);
      const std::string word = length > 1 ? folded(rest.substr(0, length)) : "";
      in_remark = in_remark || opens_remark(word, rest.substr(length));
      if (closes_remark(word, rest.substr(length)) || ends_sentence(text, at))
        in_remark = in_list = false;
      if (in_remark || in_section) text.replace(at, length, length, ' ');
      at += length;
    }
    const std::string_view whole = trimmed(all[i].text);
    in_section = in_section || (in_remark && whole.starts_with('#'));
    if (in_remark && !in_list && (whole.ends_with(':') || whole.starts_with('|')))
      in_list = list_begins = true;
  }
  return lines;
}

/// "Unbounded: no", or "optimal solution | does not exist".
bool is_denied_after(std::string_view rest) {
  constexpr std::size_t longest_entry = 50;
  const std::vector<std::string_view> words = words_of(rest.substr(0, longest_entry));
  std::string reply;
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (!is_among(words[i], "| solution solution:")) reply += std::string(words[i]) + ' ';
  }
  return is_among(trimmed(reply), "no no. none none.") || reply.starts_with("does not exist");
}

bool is_outright(std::string_view sentence) {
  bool names_problem = false;
  for (std::string_view word : words_of(sentence)) {
    word = word.substr(0, word.find_first_of(".,:!"));
    names_problem = names_problem || is_among(word, the_problem);
    if (!is_among(word, the_problem) && !is_among(word, therefore) &&
        !is_among(word, outright_words))
      return false;
  }
  return names_problem;
}

/// Reads one sentence, a clause at a time.
void read_status(const std::string& sentence, Place place, Claims& claims) {
  const bool is_question = sentence.ends_with('?');
  bool denied = false;
  bool has_other_subject = false;
  const std::string text = folded(sentence);
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    const std::string_view word = rest.substr(0, name_length(rest));
    at += std::max<std::size_t>(word.size(), 1);
    if (std::string_view(",:;>").find(rest[0]) != none || rest.starts_with("→") ||
        is_among(word, therefore) || is_among(word, joiners))
      denied = false;
    if (word.empty()) continue;
    const auto* phrase =
        std::ranges::find_if(phrases, [&](const Phrase& p) { return rest.starts_with(p.start); });
    if (phrase != phrases.end() && !rest.starts_with("optimality")) {
      const bool is_optimal = phrase->meaning == Ended::Optimal;
      if (denied || is_question || is_denied_after(rest)) {
        claims.says_basic = claims.says_basic || is_optimal;
      } else if (!is_optimal && has_other_subject) {
        claims.suggested.push_back(phrase->meaning);
      } else if (!is_optimal || !claims.status) {
        // "The optimum is unbounded" and "infeasible, since phase 1 is optimal" claim no optimum.
        claims.status = phrase->meaning;
        claims.status_place = place;
        claims.status_is_outright = is_outright(text);
      }
    }
    denied = denied || is_among(word, denials);
    has_other_subject = is_among(word, other_subjects) || word == "region" ||
                        (has_other_subject && !is_among(word, the_problem));
    claims.says_basic = claims.says_basic || is_among(word, unfinished_words);
  }
}

Claims statuses_in(std::span<const FlatLine> lines) {
  Claims claims;
  std::string sentence;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    const std::string text = as_prose(lines[k].text);
    for (std::size_t i = 0; i < text.size(); ++i) {
      sentence += text[i];
      if (ends_sentence(text, i)) read_status(std::exchange(sentence, {}), lines[k].place, claims);
    }
    sentence += ' ';
    if (!goes_on(lines, k)) read_status(std::exchange(sentence, {}), lines[k].place, claims);
  }
  return claims;
}

void add_suggestions(std::span<const FlatLine> lines, Claims& claims) {
  std::string text;
  for (const FlatLine& line : lines) text += folded(line.text) + ' ';
  for (const auto& [words, meaning] : vague_phrases) {
    if (text.find(words) != none) claims.suggested.push_back(meaning);
  }
  if (std::ranges::any_of(no_optimum,
                          [&](std::string_view words) { return text.find(words) != none; }))
    claims.suggested.insert(claims.suggested.end(), {Ended::Unbounded, Ended::Infeasible});
}

}  // namespace

Claims read_claims(std::span<const FlatLine> lines, bool decimal_comma) {
  const std::vector<FlatLine> meant = without_remarks(lines);
  Claims claims = statuses_in(meant);
  const Claims with_remarks = statuses_in(lines);
  claims.says_basic = with_remarks.says_basic;
  if (with_remarks.status) claims.suggested.push_back(*with_remarks.status);
  add_suggestions(lines, claims);
  read_values(meant, decimal_comma, claims);
  return claims;
}

}  // namespace pivotrace
