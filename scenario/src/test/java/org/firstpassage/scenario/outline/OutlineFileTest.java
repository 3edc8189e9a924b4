package org.firstpassage.scenario.outline;

import static org.firstpassage.scenario.Scenarios.assertNote;
import static org.firstpassage.scenario.Scenarios.assertRefused;
import static org.firstpassage.scenario.Scenarios.polygon;
import static org.firstpassage.scenario.Scenarios.read;
import static org.firstpassage.scenario.Scenarios.resource;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.firstpassage.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** The outline is mostly the triangle (10, 20), (16, 20), (10, 24), which no swap of the axes keeps. */
class OutlineFileTest {
    private static final String POLYGON = "diffusion = 1|start = [11, 21]|[domain]|shape = 'polygon'|vertices = 'v'|";
    private static final String TRIANGLE = "[[10,20],[16,20],[10,24],[10,20]]";
    private static final String OTHER = "[[0,0],[1,0],[0,1],[0,0]]";
    private static final String HOLE = "[[12,21],[13,21],[12,22],[12,21]]";

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            "Y|(um)","X|(um)"|20,10|20,16|24,10 @ `` @ ``
            "x" "y"|"1" 10 20|"2" 16 20|"3" 10 24 @ `` @ ``
            "","x","y"|"1",10,20|"2",16,20|"3",10,24 @ `` @ ``
            ,0,1|0,10,20|1,16,20|2,10,24 @ `` @ ``
            X,x,y|1,10,20|2,16,20|3,10,24 @ `` @ ``
            y,(um),x,(um),z|"20","10",10|"20","16",3|"24","10",4 @ `` @ ``
            id,x,y|7,10,20|8,16,20|9,10,24 @ `` @ ``
            x,y,when,note|10,20,2026-01-01 10:00:00,a|16,20,2026-01-01 10:00:01,"door, 2 3"|10,24,2026-01-01 10:00:03,"end; top" @ `` @ ``
            0,1|10.0,20.0|16.0,20.0|10.0,24.0 @ `` @ v:1: this row only numbers the columns
            0,1|10,20|16,20|10,24 @ header = true @ ``
            1 10 20|2 16 20|3 10 24 @ `` @ column 1 only numbers the rows
            0,0,1,0,0,1|10,20,16,20,10,24 @ outline = 2 @ ``
            10,20,16,20,10,24 @ `` @ ``
            index,shape-type,vertex-index,axis-0,axis-1|0,polygon,0,20.0,10.0|0,polygon,1,20.0,16.0|0,polygon,2,24.0,10.0 @ `` @ ``
            index,shape-type,vertex-index,axis-0,axis-1,axis-2|0,line,0,5,0,0|0,line,1,5,1,1|1,polygon,0,5,20,10|1,polygon,1,5,20,16|1,polygon,2,5,24,10 @ outline = '1' @ ``
            "cell_id","vertex_x","vertex_y","label_id"|"a-1",0,0,1|"a-1",1,0,1|"a-1",0,1,1|"b-1",10,20,2|"b-1",16,20,2|"b-1",10,24,2|"b-1",10,20,2 @ outline = 'b-1' @ ``
            cell,x,y|17,0,0|17,1,0|17,0,1|42,10,20|42,16,20|42,10,24 @ outline = 42 @ ``
            cell,x,y|0,10,20|1,0,0|0,16,20|1,1,0|0,10,24|1,0,1 @ outline = 1 @ for the outline with the id 1, put that in quotes
            5,0,0|5,1,0|5,0,1|6,10,20|6,16,20|6,10,24 @ outline = 2 @ the three columns are taken for an id, x and y
            0 0|1 0|0 1||10 20|16 20|10 24 @ outline = 'n'|[parameters]|n = 2 @ ``
            5,10|8,10|5,12 @ scale = 2 @ ``
            POLYGON ((10 20, 16 20, 10 24, 10 20)) @ `` @ ``
            SRID=0;polygon z ((10 20 1,|16 20 1, 10 24 1)) @ `` @ ``
            MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((10 20, 16 20, 10 24, 10 20))) @ outline = 2 @ ``
            WKT,name|"POLYGON ((0 0,1 0,0 1,0 0))",a|"POLYGON ((10 20,16 20,10 24,10 20))",b @ outline = 'b' @ ``
            {"type":"Polygon","coordinates":[TRIANGLE]} @ `` @ ``
            TRIANGLE @ `` @ ``
            {"geometry":{"coordinates":[[OTHER],[TRIANGLE]],"type":"MultiPolygon"},"bbox":[0,0,16,24],"type":"Feature"} @ outline = 2 @ ``
            [{"geometry":{"type":"Point","coordinates":[1,2]}},{"geometry":null},{"geometry":{"type":"Polygon","coordinates":[TRIANGLE]}}] @ `` @ ``
            {"type":"FeatureCollection","features":[{"id":"a","geometry":{"coordinates":[OTHER]}},{"geometry":{"coordinates":[TRIANGLE]},"properties":{"classification":{"name":"Tumor","color":[200,0,0]}}}]} @ outline = 'tumor' @ ``
            """)
    void readsEveryFormat(String text, String keys, String note) {
        Scenario scenario = read(POLYGON + keys, "v", expanded(text));
        assertTriangle(scenario);
        assertNote(note, scenario);
    }

    private static String expanded(String text) {
        return text.replace("TRIANGLE", TRIANGLE).replace("OTHER", OTHER).replace("HOLE", HOLE);
    }

    private static void assertTriangle(Scenario scenario) {
        assertEquals("POLYGON ((10 20, 16 20, 10 24, 10 20))", polygon(scenario).toText());
    }

    @Test
    void readsAPackedTable() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("vertex_x,vertex_y\n10,20\n16,20\n10,24\n".getBytes(StandardCharsets.UTF_8));
        }
        assertTriangle(read(POLYGON, "v", packed.toByteArray()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            {"type":"Polygon","coordinates":[TRIANGLE,HOLE]} @ ``
            POLYGON ((10 20, 16 20, 10 24, 10 20), (12 21, 13 21, 12 22, 12 21)) @ ``
            {"geometry":{"coordinates":[TRIANGLE]},"nucleusGeometry":{"coordinates":[HOLE]}} @ holes = [{file = 'v', nucleus = true}]
            10,20,16,20,10,24|12,21,13,21,12,22 @ outline = 1|holes = [{file = 'v', outline = 2}]
            5,10|8,10|5,12 @ scale = 2|holes = [HOLE]
            5,10|8,10|5,12 @ scale = 2|holes = [{file = 'h', outline = 'all'}]
            """)
    void readsHoles(String text, String keys) {
        assertEquals(
                "POLYGON ((10 20, 16 20, 10 24, 10 20), (12 21, 13 21, 12 22, 12 21))",
                polygon(read(POLYGON + expanded(keys), "v", expanded(text), "h", "6,10.5|6.5,10.5|6,11"))
                        .toText());
    }

    /** ImageJ 1.54 wrote these files. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            polygon, 10, 20, 16, 24, 12
            far, 40010, 20, 40016, 24, 12
            fractional, 10.5, 20.25, 16, 24, 10.3125
            rectangle, 10, 20, 16, 24, 24
            oval, 9.5, 19.5, 15.5, 23.5, 18.8496
            composite, 10, 20, 16, 24, 22
            """)
    void readsSelectionsOfImageJ(String name, double left, double top, double right, double bottom, double area) {
        String keys = POLYGON.replace("[11,", "[" + (left + 1.5) + ",") + "outline = '" + name + "'";
        Polygon outline = polygon(read(keys, "v", resource("outline/RoiSet.zip")));
        assertEquals(new Envelope(left, right, top, bottom), outline.getEnvelopeInternal());
        assertEquals(area, outline.getArea(), 1.1e-4 * area);
    }

    @Test
    void readsASingleSelectionAndRefusesOthers() {
        byte[] single = resource("outline/polygon.roi");
        assertTriangle(read(POLYGON, "v", single));
        assertRefused("v: the file is damaged", POLYGON, "v", Arrays.copyOf(single, 70));
        assertRefused(
                "the selection line encloses no area", POLYGON + "outline = 7", "v", resource("outline/RoiSet.zip"));
        assertRefused("v: this is an image", POLYGON, "v", resource("grid/u8.png"));
    }

    @Test
    void anEllipseOfNapariIsNotItsBox() {
        String rows =
                "index,shape-type,vertex-index,axis-0,axis-1|0,ellipse,0,19,8|0,ellipse,1,19,14|0,ellipse,2,23,14|0,ellipse,3,23,8";
        assertEquals(6 * Math.PI, polygon(read(POLYGON, "v", rows)).getArea(), 0.002);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            0,1|40,1|40,40|0,40 @ `` @ 1560 @ v:1: this row is taken for a point
            0,1|40,1|40,40|0,40 @ header = false @ 1560 @ ``
            0,0|20,0|40,0|40,38||40,40|20,40|0,40|0,2 @ `` @ 1600 @ v:6: a second outline could begin here
            x,y,kind|0,0,a|20,0,a|40,0,a|40,38,a|40,40,b|20,40,b|0,40,b|0,2,b @ `` @ 1600 @ v:6: a second outline could begin here
            """)
    void whatIsAmbiguousIsOneOutlineWithAllItsRows(String text, String keys, double area, String note) {
        Scenario scenario = read(POLYGON + keys, "v", text);
        assertEquals(area, polygon(scenario).getArea());
        assertNote(note, scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            cell,x,y|1,0,0|1,4,0|1,4,4|2,-6,4|2,-9,4|2,-9,0 @ `` @ v:5: the file holds 2 outlines: number 1 with the id '1' on line 2, number 2 with the id '2' on line 5; choose one by its number or its id in quotes, with outline = 1
            0 0|1 0|0 1||10 20|16 20|10 24 @ `` @ v:5: the file holds 2 outlines
            x,y,frame|0,0,0|1,0,0|0,1,0|0,0,0|0,0,1|2,0,1|0,2,1|0,0,1 @ `` @ v:6: the file holds 2 outlines
            10,20,16,20,10,24 @ outline = 2 @ s.toml:6: outline cannot be '2', since v holds 1 outline
            10,20,16,20,10,24 @ outline = 'b-7' @ s.toml:6: outline cannot be 'b-7'
            10,20,16,20,10,24|1,2,3,4,5,6,7 @ outline = 1 @ v:2: this row has 7 values
            10,20|16,20|10,24 @ holes = ['h'] @ with holes = [{ file = "h", outline = 1 }]
            {"type":"Polygon",|"coordinates":[[[1,2],[3 @ `` @ v:2: cannot read this as JSON
            {"coordinates":[[[1,2],|[3,null],[0,0]]]} @ `` @ v:2: a vertex must be two finite numbers
            {"type":"LineString","coordinates":[[0,0],[1,0],[0,1]]} @ `` @ v:1: the file holds no polygon
            |POLYGON ((0 0, 4, 0 4)) @ `` @ v:2: cannot read this shape as WKT
            POLYGON ((0 0, NaN 1, 0 4, 0 0)) @ `` @ not a finite number
            """)
    void namesTheFileTheLineAndTheKey(String text, String keys, String expected) {
        assertRefused(expected, POLYGON + keys, "v", text, "h", "0,0,1,0,0,1|2,2,3,2,2,3");
    }
}
