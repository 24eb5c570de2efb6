package org.machinami.io.gis.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

import org.locationtech.jts.geom.Envelope;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geodata.CityLayers;
import org.machinami.model.city.City;
import org.sqlite.JDBC;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Writes {@code city.gpkg}, with a table for each GeoJSON file, so that the two formats always agree. */
public final class GeoPackageExporter implements Exporter {
    static final String WGS84 = "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
            + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";
    private static final int SYSTEM = 4326;
    private static final String SCHEMA = """
            PRAGMA application_id = 1196444487;
            PRAGMA user_version = 10300;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
              identifier TEXT UNIQUE, description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%%Y-%%m-%%dT%%H:%%M:%%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL), ('WGS 84', 4326, 'EPSG', 4326, '%s', NULL);
            """;

    @Override
    public void export(City city, ExportFolder folder) {
        folder.write("city.gpkg", out -> {
            Path draft = Files.createTempFile("machinami", ".gpkg");
            try {
                try (Connection database = JDBC.createConnection(JDBC.PREFIX + draft, new Properties())) {
                    database.setAutoCommit(false);
                    update(database, String.format(Locale.ROOT, SCHEMA, WGS84));
                    CityLayers.write(city, (name, content) -> add(database, name.replace(".geojson", ""), content));
                    database.commit();
                }
                Files.copy(draft, out);
            } catch (SQLException e) {
                throw new IOException(e.getMessage(), e);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    private static void update(Connection database, String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    private static void add(Connection database, String table, ExportFolder.Content geojson) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            geojson.writeTo(bytes);
            add(database, table, new ObjectMapper().readTree(bytes.toByteArray()).path("features"));
        } catch (IOException | SQLException e) {
            throw new InputException("unwritable-file", Location.of("city.gpkg"),
                    "it cannot be written (" + e.getMessage() + "); make room in the folder for temporary files");
        }
    }

    private static void add(Connection database, String table, JsonNode features) throws SQLException {
        Map<String, String> columns = new LinkedHashMap<>();
        features.forEach(feature -> feature.path("properties").properties()
                .forEach(each -> columns.putIfAbsent(each.getKey(), columnType(each.getValue()))));
        String shape = features.path(0).path("geometry").path("type").asText().toUpperCase(Locale.ROOT);
        update(database,
                "CREATE TABLE " + table + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + shape
                        + columns.entrySet().stream().map(each -> ", \"" + each.getKey() + "\" " + each.getValue())
                                .collect(Collectors.joining())
                        + ")");
        Envelope box = new Envelope();
        try (PreparedStatement insert = database
                .prepareStatement("INSERT INTO " + table + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")")) {
            for (JsonNode feature : features) {
                insert.setBytes(1,
                        geometry(feature.path("geometry").path("coordinates"), shape.equals("POLYGON"), box));
                int column = 2;
                for (String name : columns.keySet()) {
                    JsonNode value = feature.path("properties").path(name);
                    String text = value.isArray() ? value.toString() : value.textValue();
                    insert.setObject(column++, value.isNumber() ? value.numberValue() : text);
                }
                insert.executeUpdate();
            }
        }
        // No real date, so that equal cities give equal bytes.
        update(database, String.format(Locale.ROOT,
                "INSERT INTO gpkg_contents VALUES ('%1$s', 'features', '%1$s', '', "
                        + "'2000-01-01T00:00:00.000Z', %2$.8f, %3$.8f, %4$.8f, %5$.8f, 4326); "
                        + "INSERT INTO gpkg_geometry_columns VALUES ('%1$s', 'geom', '%6$s', 4326, %7$d, 0)",
                table, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), shape,
                shape.equals("POLYGON") ? 0 : 1));
    }

    private static String columnType(JsonNode value) {
        if (value.isIntegralNumber()) {
            return "INTEGER";
        }
        return value.isNumber() ? "REAL" : "TEXT";
    }

    /** The format's header, and then ISO well-known binary: a polygon, or a line with heights. */
    private static byte[] geometry(JsonNode coordinates, boolean isPolygon, Envelope box) {
        Iterable<JsonNode> lines = isPolygon ? coordinates : List.of(coordinates);
        int size = isPolygon ? 17 : 13;
        for (JsonNode line : lines) {
            size += Integer.BYTES + line.size() * line.path(0).size() * Double.BYTES;
        }
        ByteBuffer bytes = ByteBuffer.allocate(size).put(new byte[] {'G', 'P', 0, 0}).putInt(SYSTEM).put((byte) 0)
                .putInt(isPolygon ? 3 : 1002);
        if (isPolygon) {
            bytes.putInt(coordinates.size());
        }
        for (JsonNode line : lines) {
            bytes.putInt(line.size());
            for (JsonNode point : line) {
                point.forEach(number -> bytes.putDouble(number.asDouble()));
                box.expandToInclude(point.path(0).asDouble(), point.path(1).asDouble());
            }
        }
        return bytes.array();
    }
}
