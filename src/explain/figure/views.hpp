// The two kinds of plot. With `axes_only`, nothing of the problem is drawn.
#pragma once

#include "explain/figure/canvas.hpp"
#include "explain/figure/scene.hpp"

namespace pivotrace {

constexpr Spot canvas_size{560, 440};

Canvas draw_plane(const Notation& notation, const Scene& scene, bool axes_only);
Canvas draw_space(const Notation& notation, const Scene& scene, bool axes_only);

}  // namespace pivotrace
