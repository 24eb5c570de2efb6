package org.machinami.dsl.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file:///a/町.city             | /a/町.city
            file:///a/%E7%94%BA.city      | /a/町.city
            file:///a/[1] b+c.city        | /a/[1] b+c.city
            file://localhost/a/b%20c.city | /a/b c.city
            file:/a/100%.city             | /a/100%.city
            FILE:///a/%23$1.city          | /a/#$1.city
            """)
    void aUriNamesItsFileHoweverItIsEscaped(String uri, String path) {
        assumeTrue(path.matches("\\p{ASCII}*") || "UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        assertEquals(Path.of(path).toAbsolutePath(), Positions.path(uri));
    }
}
