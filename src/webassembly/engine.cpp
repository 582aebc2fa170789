// The program as the single file runs it. worker.js calls these functions.
//
// WebAssembly passes only numbers, so each text goes in or out through one string, the parcel.
#include <algorithm>
#include <map>
#include <optional>
#include <string>

#include "import/pdf/pdf.hpp"
#include "pivotrace/pivotrace.hpp"

namespace {

std::string& the_parcel() {
  static std::string text;
  return text;
}

/// The PDFs that a request has met, each with its word boxes once pdf.js has found them.
std::map<std::string, std::optional<std::string>>& pdfs() {
  static std::map<std::string, std::optional<std::string>> met;
  return met;
}

auto first_unread_pdf() {
  return std::ranges::find_if(pdfs(), [](const auto& pdf) { return !pdf.second; });
}

}  // namespace

/// pdf.js cannot be waited for from here. So the PDF is only noted, and the request is made again.
std::string pivotrace::run_pdftotext(std::string_view bytes) {
  return pdfs()[std::string(bytes)].value_or("");
}

extern "C" {

char* parcel() { return the_parcel().data(); }
std::size_t parcel_size() { return the_parcel().size(); }
void make_parcel(std::size_t size) { the_parcel().assign(size, ' '); }

/// Replaces the request in the parcel by its reply.
void answer() { the_parcel() = pivotrace::answer_request(the_parcel()); }

/// Puts a PDF whose words are wanted into the parcel. False if there is none.
bool next_pdf() {
  const auto pdf = first_unread_pdf();
  if (pdf != pdfs().end()) the_parcel() = pdf->first;
  return pdf != pdfs().end();
}

/// The parcel has the word boxes of that PDF.
void take_words() { first_unread_pdf()->second = the_parcel(); }

void forget_pdfs() { pdfs().clear(); }
}
