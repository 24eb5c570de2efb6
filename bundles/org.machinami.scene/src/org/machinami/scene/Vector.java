package org.machinami.scene;

/** A point or a direction in space. */
public record Vector(double x, double y, double z) {
    public static final Vector UP = new Vector(0, 0, 1);

    public static Vector at(float[] values, int first) {
        return new Vector(values[first], values[first + 1], values[first + 2]);
    }

    public void store(float[] values, int first) {
        values[first] = (float) x;
        values[first + 1] = (float) y;
        values[first + 2] = (float) z;
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector unit() {
        return times(1 / length());
    }
}
