package org.machinami.ui.gl.internal.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.joml.Matrix4f;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;
import org.machinami.scene.Vector;

/** A linked GLSL 1.20 program. Setting a uniform that it does not use does nothing. */
final class Shader {
    /** By location. */
    private static final List<String> ATTRIBUTES = List.of("position", "normal", "colour", "owner", "place", "turn",
            "scale", "tint");

    private final int program = GL20.glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();

    /** @throws IllegalStateException with the driver's words, if it refuses the source */
    Shader(String name, List<String> defines) {
        String head = "#version 120\n" + defines.stream().map(word -> "#define " + word + "\n")
                .collect(Collectors.joining()) + source("light.glsl");
        attach(GL20.GL_VERTEX_SHADER, head + source(name + ".vert"));
        attach(GL20.GL_FRAGMENT_SHADER, head + source(name + ".frag"));
        ATTRIBUTES.forEach(attribute -> GL20.glBindAttribLocation(program, ATTRIBUTES.indexOf(attribute), attribute));
        GL20.glLinkProgram(program);
        if (GL20.glGetProgrami(program, GL20.GL_LINK_STATUS) == GL11.GL_FALSE) {
            throw new IllegalStateException("the driver cannot link a shader: " + GL20.glGetProgramInfoLog(program));
        }
    }

    private static String source(String file) {
        try (InputStream in = Shader.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void attach(int kind, String source) {
        int shader = GL20.glCreateShader(kind);
        GL20.glShaderSource(shader, source);
        GL20.glCompileShader(shader);
        if (GL20.glGetShaderi(shader, GL20.GL_COMPILE_STATUS) == GL11.GL_FALSE) {
            throw new IllegalStateException("the driver cannot compile a shader: " + GL20.glGetShaderInfoLog(shader));
        }
        GL20.glAttachShader(program, shader);
        GL20.glDeleteShader(shader);
    }

    Shader use() {
        GL20.glUseProgram(program);
        return this;
    }

    private int location(String name) {
        return locations.computeIfAbsent(name, key -> GL20.glGetUniformLocation(program, key));
    }

    Shader unit(String sampler, int unit) {
        GL20.glUniform1i(location(sampler), unit);
        return this;
    }

    Shader set(String name, double... values) {
        int at = location(name);
        switch (values.length) {
            case 1 -> GL20.glUniform1f(at, (float) values[0]);
            case 2 -> GL20.glUniform2f(at, (float) values[0], (float) values[1]);
            case 3 -> GL20.glUniform3f(at, (float) values[0], (float) values[1], (float) values[2]);
            default -> GL20.glUniform4f(at, (float) values[0], (float) values[1], (float) values[2], (float) values[3]);
        }
        return this;
    }

    Shader set(String name, Vector vector) {
        return set(name, vector.x(), vector.y(), vector.z());
    }

    Shader set(String name, Matrix4f matrix) {
        GL20.glUniformMatrix4fv(location(name), false, matrix.get(new float[16]));
        return this;
    }

    void free() {
        GL20.glDeleteProgram(program);
    }
}
