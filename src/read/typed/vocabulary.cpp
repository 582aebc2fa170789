#include "read/typed/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <mutex>

#include "model/unicode.hpp"

namespace pivotrace {
namespace {

using Kind = Token::Kind;

struct Entry {
  Kind meaning;
  std::string_view english;  ///< Phrases, with '|' between them.
  std::string_view others;
};

constexpr std::array<Entry, 13> entries{{
    {Kind::Maximize, "max|maximize|maximise|maximum|maximizes|maximises|maximizing|maximising",
     "maximizar|maximice|maximo|maximiere|maximieren|maximiser|maximisez"},
    {Kind::Minimize, "min|minimize|minimise|minimum|minimizes|minimises|minimizing|minimising",
     "minimizar|minimice|minimo|minimiere|minimieren|minimiser|minimisez"},
    {Kind::SubjectTo,
     "subject to|subjected to|subject to the|subjected to the|subject to the following|subj . to|"
     "such that|so that|s . t|s / t|s t|st|constraints|the constraints|under the constraints|"
     "subject to the conditions|subject to the following conditions|restrictions",
     "sujeto a|sujeta a|sujeto a las|sujeito a|sujeita a|sujeito as|s . a|sa|s . a . r|tal que|"
     "restricciones|las restricciones|restricoes|as restricoes|u . d . n|udn|u . d . nb|nb|s . d|"
     "nebenbedingungen|unter den nebenbedingungen|unter den bedingungen|restriktionen|so dass|"
     "sodass|s . c|s / c|sc|contraintes|sous contraintes|sous les contraintes|sous la contrainte|"
     "tel que|tels que|sujet a"},
    {Kind::Bounds, "bounds", ""},
    {Kind::End, "end", "fin|ende|fim"},
    {Kind::And,
     "and|with|where|non - negativity|nonnegativity|non - negativity constraints|"
     "nonnegativity constraints|non - negativity restrictions",
     "und|mit|wobei|et|avec|con|donde|com|onde|no negatividad|nao negatividade|"
     "nichtnegativitat|nichtnegativitatsbedingungen|non - negativite"},
    {Kind::All, "all|variables|all variables|all the variables|all decision variables|all vars",
     "todas las variables|todas as variaveis|alle variablen|toutes les variables"},
    {Kind::ForAll, "for|for all|for each|for every", "para|para todo|fur|fur alle|pour|pour tout"},
    {Kind::Free,
     "free|urs|u . r . s|unrestricted|unrestricted in sign|unconstrained|"
     "no sign restriction|without sign restriction",
     "libre|libres|irrestricta|irrestrictas|irrestricto|no restringida|no restringidas|"
     "sin restriccion|sin restriccion de signo|livre|livres|irrestrita|irrestritas|irrestrito|frei|"
     "beliebig|unbeschrankt|nicht vorzeichenbeschrankt|quelconque|quelconques|sans restriction|"
     "sans restriction de signe"},
    {Kind::NonNegative, "nonnegative|non - negative|non negative|not negative|positive",
     "no negativa|no negativas|no negativo|no negativos|nao negativa|nao negativas|nao negativos|"
     "nao - negativas|nichtnegativ|nicht negativ|nicht - negativ|positif|positifs|positives|"
     "non negatif|non negatifs|non negatives"},
    {Kind::NonPositive, "nonpositive|non - positive|non positive|not positive",
     "no positiva|no positivas|nao positiva|nao positivas|nichtpositiv|nicht positiv|non positif"},
    {Kind::Integer, "integer|integers|int|integral|general|generals|whole numbers",
     "entero|enteros|entera|enteras|inteiro|inteiros|inteira|inteiras|ganzzahlig|entier|entiers|"
     "entiere|entieres"},
    {Kind::Binary, "binary|binaries|bin", "binaria|binarias|binar|binaire|binaires"},
}};

/// Phrases by their first word.
using Table = std::map<std::string_view, std::vector<Phrase>>;

Table table_for(char initial) {
  Table table;
  for (const Entry& entry : entries) {
    for (const bool english : {true, false}) {
      for (std::string_view rest = english ? entry.english : entry.others; !rest.empty();) {
        const std::size_t bar = std::min(rest.find('|'), rest.size());
        if (rest.front() == initial) {
          Phrase phrase{words_of(rest.substr(0, bar)), entry.meaning, english};
          std::vector<Phrase>& phrases = table[phrase.parts.front()];
          const auto is_shorter = [&](const Phrase& p) {
            return p.parts.size() < phrase.parts.size();
          };
          const auto place = std::ranges::find_if(phrases, is_shorter);
          phrases.insert(place, std::move(phrase));
        }
        rest.remove_prefix(std::min(bar + 1, rest.size()));
      }
    }
  }
  return table;
}

}  // namespace

const std::vector<Phrase>& phrases_starting(std::string_view word) {
  // Each initial's table is made when it is first needed: a small problem needs few of them.
  constexpr std::size_t initials = 256;
  static std::array<std::once_flag, initials> made;
  static std::array<std::unique_ptr<Table>, initials> tables;
  static const std::vector<Phrase> no_phrases;
  if (word.empty()) return no_phrases;
  const auto initial = static_cast<unsigned char>(word.front());
  std::unique_ptr<Table>& table = tables.at(initial);
  std::call_once(made.at(initial),
                 [&] { table = std::make_unique<Table>(table_for(word.front())); });
  const auto found = table->find(word);
  return found == table->end() ? no_phrases : found->second;
}

bool is_keyword(std::string_view word) {
  const std::vector<Phrase>& phrases = phrases_starting(folded(word));
  return !phrases.empty() && phrases.back().parts.size() == 1;
}

bool is_filler(std::string_view folded_word) {
  return is_among(
      folded_word,
      "is are must be being an a in sign variable valued assume that the es son en de signo sao "
      "em sinal ist sind est sont signe");
}

bool is_title_word(std::string_view folded_word) {
  return is_among(
      folded_word,
      "problem exercise question example homework assignment chapter section page part task quiz "
      "solution ejercicio problema ejemplo pregunta tarea exercicio exemplo questao aufgabe "
      "beispiel ubung kapitel exercice probleme exemple chapitre");
}

bool is_definition_word(std::string_view folded_word) {
  return is_among(folded_word,
                  "let where here sea sean donde seja sejam onde sei seien wobei soit soient");
}

}  // namespace pivotrace
