package org.machinami.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.geometry.Point;

/** Finds the faces of shapes that look up, along a vertical line. */
final class Plumb {
    private final STRtree faces = new STRtree();

    record Hit(Surface surface, double z) {
    }

    private record Face(Surface surface, Vector a, Vector b, Vector c) {
    }

    Plumb(List<Shape> shapes) {
        shapes.forEach(shape -> shape.meshes().forEach((surface, mesh) -> {
            for (int i = 0; i < mesh.triangleCount(); i++) {
                Face face = new Face(surface, mesh.position(mesh.vertex(i, 0)), mesh.position(mesh.vertex(i, 1)),
                        mesh.position(mesh.vertex(i, 2)));
                Envelope bounds = new Envelope(face.a.x(), face.b.x(), face.a.y(), face.b.y());
                bounds.expandToInclude(face.c.x(), face.c.y());
                faces.insert(bounds, face);
            }
        }));
    }

    /** From the top down. */
    List<Hit> at(Point place) {
        List<Hit> hits = new ArrayList<>();
        Vector at = new Vector(place.x(), place.y(), 0);
        faces.query(new Envelope(at.x(), at.x(), at.y(), at.y()), item -> {
            Face face = (Face) item;
            double a = face.b.minus(at).cross(face.c.minus(at)).z();
            double b = face.c.minus(at).cross(face.a.minus(at)).z();
            double c = face.a.minus(at).cross(face.b.minus(at)).z();
            if (a > 0 && b > 0 && c > 0) {
                hits.add(new Hit(face.surface, (a * face.a.z() + b * face.b.z() + c * face.c.z()) / (a + b + c)));
            }
        });
        hits.sort(Comparator.comparingDouble(hit -> -hit.z));
        return hits;
    }
}
