// The two kinds of plot. With `axes_only`, nothing of the problem is drawn.
#pragma once

#include "explain/figure/canvas.hpp"
#include "explain/figure/scene.hpp"

namespace pivotrace {

inline const Medium& medium_of(const Notation& notation) {
  const Format format = notation.writing.format;
  if (format == Format::Latex || format == Format::Docx) return on_paper;
  return notation.writing.fragment ? in_a_column : on_screen;
}

Canvas draw_plane(const Notation& notation, const Scene& scene, bool axes_only);
Canvas draw_space(const Notation& notation, const Scene& scene, bool axes_only);

}  // namespace pivotrace
