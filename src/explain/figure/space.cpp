// The plot of a problem in three variables: its polytope, in parallel projection.
#include <algorithm>
#include <array>
#include <numbers>

#include "explain/figure/path.hpp"
#include "explain/figure/views.hpp"

namespace pivotrace {
namespace {

/// Looks at the box, made a cube, from a point above its first octant.
class Camera {
 public:
  Camera(const Scene& scene, double azimuth, double elevation) : scene_(&scene) {
    const double a = azimuth * std::numbers::pi / 180;
    const double e = elevation * std::numbers::pi / 180;
    axes_ = {{{-std::sin(a), std::cos(a) * std::sin(e)},
              {std::cos(a), std::sin(a) * std::sin(e)},
              {0, -std::cos(e)}}};
    towards_eye_ = {std::cos(a) * std::cos(e), std::sin(a) * std::cos(e), std::sin(e)};
  }

  Spot operator()(const Point& point) const {
    Spot spot = origin_;
    for (std::size_t j = 0; j < 3; ++j) spot = spot + axes_[j] * scene_->box[j].share(point[j]);
    return spot;
  }

  /// Makes the points fill the canvas.
  void fit(const std::vector<Point>& points, Spot canvas_size) {
    constexpr Spot canvas_margin{60, 32};
    Spot least = (*this)(points.front());
    Spot most = least;
    for (const Point& point : points) {
      const Spot spot = (*this)(point);
      least = {std::min(least.x, spot.x), std::min(least.y, spot.y)};
      most = {std::max(most.x, spot.x), std::max(most.y, spot.y)};
    }
    const Spot room = canvas_size - canvas_margin * 2;
    const double scale = std::min(room.x / (most.x - least.x), room.y / (most.y - least.y));
    for (Spot& axis : axes_) axis = axis * scale;
    origin_ = canvas_size * 0.5 - (least + most) * (0.5 * scale);
  }

  /// The cosine between the outward normal of a face and the line of sight: positive in front.
  [[nodiscard]] double facing(const HalfSpace& face) const {
    Point normal = face.normal;
    for (std::size_t j = 0; j < 3; ++j) normal[j] *= scene_->box[j].high - scene_->box[j].low;
    const Rational size = abs(normal[0]) + abs(normal[1]) + abs(normal[2]);
    if (size == 0) return 0;
    double along = 0;
    double square = 0;
    for (std::size_t j = 0; j < 3; ++j) {
      const double part = Rational(normal[j] / size).get_d();
      along += part * towards_eye_[j];
      square += part * part;
    }
    return along / std::sqrt(square);
  }

 private:
  const Scene* scene_;
  std::array<Spot, 3> axes_;
  std::array<double, 3> towards_eye_{};
  Spot origin_;
};

Point on_axis(std::size_t j, const Rational& value) {
  Point point(3);
  point[j] = value;
  return point;
}

/// Of a few views, the one that keeps the points furthest apart, and shows no face edge-on.
Camera best_camera(const Scene& scene, Spot canvas_size) {
  std::vector<Point> points = scene.outline;
  for (const Visit& visit : scene.path) points.push_back(visit.point);
  if (scene.empty) points = extreme_points(scene.box_sides(), 3);
  if (scene.ray) points.push_back(scene.end_of_ray());
  for (std::size_t j = 0; j < 3; ++j)
    points.insert(points.end(), {on_axis(j, scene.box[j].low), on_axis(j, scene.box[j].high)});
  std::ranges::sort(points);
  points.erase(std::ranges::unique(points).begin(), points.end());

  std::vector<std::pair<double, Camera>> views;
  for (const double azimuth : {25, 35, 15, 55, 65}) {
    for (const double elevation : {20, 28, 14}) {
      Camera camera(scene, azimuth, elevation);
      camera.fit(points, canvas_size);
      std::vector<Spot> spots(points.size());
      std::ranges::transform(points, spots.begin(), camera);
      double flaws = 0;
      for (std::size_t i = 0; i < spots.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k)
          flaws += std::max(0.0, 50 - (spots[i] - spots[k]).length());
      }
      for (const HalfSpace& face : scene.region)
        flaws += 200 * std::max(0.0, 0.25 - std::abs(camera.facing(face)));
      // Mirrored views tie, and the last digit of a sine must not choose between them.
      views.emplace_back(std::round(1000 * flaws), camera);
    }
  }
  return std::ranges::min(views, {}, [](const auto& view) { return view.first; }).second;
}

std::vector<Spot> face_on(const HalfSpace& plane, const std::vector<Point>& points,
                          const Camera& camera) {
  std::vector<Spot> spots;
  for (const Point& point : points) {
    if (plane.slack_at(point) == 0) spots.push_back(camera(point));
  }
  return spots.size() < 3 ? std::vector<Spot>{} : in_turn(spots);
}

void fill(const std::vector<Spot>& face, double facing, Canvas& canvas) {
  constexpr std::array<Colour, 4> shades{"b3cfee", "c4daf3", "d6e6f7", "e6f0fa"};
  if (face.empty()) return;
  canvas.figure().shapes.push_back(
      {face, {.fill = shades[static_cast<std::size_t>(facing * 3.99)]}});
}

/// An unbounded region is open where the box cuts it, so its far faces are seen from within.
void draw_faces(const Scene& scene, const Camera& camera, Canvas& canvas) {
  for (const HalfSpace& plane : scene.clipped) {
    const double facing = camera.facing(plane);
    if (facing > 0)
      fill(face_on(plane, scene.outline, camera), scene.unbounded ? 1 : facing, canvas);
  }
  for (const HalfSpace& plane : scene.region) {
    const double facing = camera.facing(plane);
    if (facing < 0 && scene.unbounded)
      fill(face_on(plane, scene.outline, camera), -facing * 0.7, canvas);
  }
}

/// What is shown of a boundary: its face or, where the region is empty, its plane in the box.
std::vector<Spot> patch_of(const Boundary& boundary, const Scene& scene, const Camera& camera) {
  if (!scene.empty) return face_on(boundary.side, scene.outline, camera);
  Polyhedron patch{boundary.side, boundary.side.opposite()};
  for (std::size_t j = 0; j < 3; ++j) {
    const Range& range = scene.box[j];
    patch.push_back(half_space_of_bound(j, 1, range.high, 3));
    patch.push_back(
        half_space_of_bound(j, -1, -range.low < range.high / 4 ? Rational(0) : range.low, 3));
  }
  return face_on(boundary.side, extreme_points(patch, 3), camera);
}

/// An edge is dashed if it is behind. Where only the box cuts the region off, it is faint.
void draw_edges(const Scene& scene, const Camera& camera, Canvas& canvas) {
  for (std::size_t i = 0; i < scene.outline.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      const std::vector<Point> ends{scene.outline[i], scene.outline[k]};
      if (rank_of_planes_through(scene.clipped, ends) < 2) continue;
      const bool in_front =
          scene.unbounded || std::ranges::any_of(scene.clipped, [&](const HalfSpace& plane) {
            return plane.slack_at(ends[0]) == 0 && plane.slack_at(ends[1]) == 0 &&
                   camera.facing(plane) > 0;
          });
      const bool is_real = rank_of_planes_through(scene.region, ends) == 2;
      Pen pen = is_real ? Pen{ink::blue, in_front ? 1.6 : 1, in_front ? 0.0 : 5.0}
                        : Pen{"8fb3dc", 0.8, 2};
      if (scene.outline.size() == 2) pen = {"9cc2ea", 11};
      if (is_real || in_front) canvas.line(camera(ends[0]), camera(ends[1]), pen);
    }
  }
}

/// Returns their tips.
std::vector<Spot> draw_axes(const Notation& notation, const Scene& scene, const Camera& camera,
                            Canvas& canvas) {
  std::vector<Spot> tips;
  for (std::size_t j = 0; j < 3; ++j) {
    const Range& range = scene.box[j];
    const bool stays_positive = notation.problem.variables[j].lower >= 0;
    const Spot from = camera(on_axis(j, stays_positive ? Rational(0) : range.low));
    const Spot along = (camera(on_axis(j, range.high)) - from).unit();
    const Spot to = camera(on_axis(j, range.high)) + along * 12;
    canvas.line(from, to, {ink::grey, 0.7});
    canvas.arrowhead(to, along, ink::grey, 9);
    tips.push_back(to);
  }
  return tips;
}

void label_axes(const Notation& notation, const std::vector<Spot>& tips, Canvas& canvas) {
  for (std::size_t j = 0; j < tips.size(); ++j)
    canvas.label_near({variable(notation.problem.variables[j].name), {}, ink::black, 0, 16},
                      tips[j], {3, 3});
}

}  // namespace

Canvas draw_space(const Notation& notation, const Scene& scene, bool axes_only) {
  Canvas canvas(medium_of(notation));
  const Camera camera = best_camera(scene, medium_of(notation).size);
  if (!axes_only) draw_faces(scene, camera, canvas);
  const std::vector<Spot> tips = draw_axes(notation, scene, camera, canvas);
  if (axes_only) {
    label_axes(notation, tips, canvas);
    return canvas;
  }

  draw_edges(scene, camera, canvas);
  for (const Boundary& boundary : scene.boundaries) {
    const std::vector<Spot> patch =
        scene.empty ? patch_of(boundary, scene, camera) : std::vector<Spot>{};
    for (std::size_t i = 0; i < patch.size(); ++i)
      canvas.line(patch[i], patch[(i + 1) % patch.size()], ink::boundary);
  }
  draw_path(scene, camera, canvas);
  label_axes(notation, tips, canvas);
  label_points(scene, camera, canvas);
  for (const Boundary& boundary : scene.boundaries) {
    const std::vector<Spot> patch = patch_of(boundary, scene, camera);
    const bool is_seen = scene.empty || boundary.is_equation ||
                         (camera.facing(boundary.side) > 0) != scene.unbounded;
    if (patch.empty() || !is_seen) continue;
    const auto fits = [&](const Text& text) {
      return canvas.label_inside({text, {}, ink::blue}, patch);
    };
    if (!fits(boundary.name.empty() ? boundary.formula : boundary.name) && fits(boundary.number))
      canvas.add_aside(boundary.number + " " + boundary.formula);
  }
  return canvas;
}

}  // namespace pivotrace
