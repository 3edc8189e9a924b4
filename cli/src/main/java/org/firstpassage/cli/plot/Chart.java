package org.firstpassage.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A pair of axes with lines and bands, drawn by XChart in the style that all the pictures share. */
public final class Chart {
    // Okabe and Ito's colours, which stay apart under colour blindness.
    public static final Color BLUE = new Color(0x0072b2);
    public static final Color ORANGE = new Color(0xe69f00);
    public static final Color GREEN = new Color(0x009e73);
    public static final Color RED = new Color(0xd55e00);
    public static final Color INK = new Color(0x222222);

    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    static final float LINE_WIDTH = 1.75f;

    private static final Color CLEAR = new Color(0, true);

    /** The share of the plot that the axes span. At 1, XChart would drop the ticks at their ends. */
    private static final double CONTENT = 0.998;

    private static final int BAND_OPACITY = 70;

    /** More markers than this would run together, so a band takes the place of their bars. */
    private static final int MAX_MARKERS = 60;

    private final XYChart chart = new XYChart(1, 1);
    private final Axis x;
    private final Axis y;

    public Chart(String title, Axis x, Axis y) {
        this.x = x;
        this.y = y;
        chart.setTitle(title);
        chart.setXAxisTitle(x.title());
        chart.setYAxisTitle(y.title());
        XYStyler style = chart.getStyler();
        style.setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setChartFontColor(INK)
                .setChartPadding(8)
                .setChartTitleFont(TEXT.deriveFont(Font.BOLD, 13f))
                .setPlotContentSize(CONTENT)
                .setPlotBorderColor(Color.GRAY)
                .setLegendVisible(false)
                .setLegendFont(TEXT)
                .setLegendBorderColor(CLEAR)
                .setLegendPadding(10)
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal);
        style.setAxisTitleFont(TEXT)
                .setAxisTickLabelsFont(TEXT.deriveFont(11f))
                .setAxisTitlePadding(6)
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotTicksMarksVisible(false)
                .setPlotGridVerticalLinesVisible(!x.isCrowded())
                .setPlotGridLinesColor(new Color(0xe8e8e8))
                .setPlotGridLinesStroke(new BasicStroke(0.75f))
                .setXAxisLogarithmic(x.isLogarithmic())
                .setYAxisLogarithmic(y.isLogarithmic())
                .setXAxisTickMarkSpacingHint(60)
                .setXAxisTickLabelsFormattingFunction(x::label)
                .setYAxisTickLabelsFormattingFunction(y::label)
                .setXAxisMin(x.shown(x.at(0)))
                .setXAxisMax(x.shown(x.at(1)))
                .setYAxisMin(y.shown(y.at(0)))
                .setYAxisMax(y.shown(y.at(1)));
        // XChart draws no axes without a series.
        series("frame", CLEAR, new double[] {x.at(0), x.at(0.3), x.at(1)}, new double[] {y.at(0), y.at(0.3), y.at(1)});
    }

    /** A line, which has an entry in the legend unless its name is empty. */
    public Chart line(String name, Color colour, double[] xs, double[] ys) {
        XYSeries line = series(name, colour, xs, ys);
        line.setLineStyle(new BasicStroke(LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        if (!name.isEmpty()) {
            line.setShowInLegend(true).setLabel(name);
            chart.getStyler().setLegendVisible(true);
        }
        return this;
    }

    /** Markers on a line, each with a bar that reaches its error to either side. */
    public Chart points(String name, Color colour, double[] xs, double[] ys, double[] errors) {
        line(name, colour, xs, ys);
        if (xs.length > MAX_MARKERS) {
            double[] lower = new double[xs.length];
            double[] upper = new double[xs.length];
            Arrays.setAll(lower, i -> ys[i] - errors[i]);
            Arrays.setAll(upper, i -> ys[i] + errors[i]);
            return band(colour, xs, lower, upper);
        }
        for (int i = 0; i < xs.length; i++) {
            series("bar", colour, new double[] {xs[i], xs[i]}, new double[] {ys[i] - errors[i], ys[i] + errors[i]})
                    .setLineStyle(new BasicStroke(1.25f));
        }
        chart.getStyler().setMarkerSize(6);
        series("markers", CLEAR, xs, ys).setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour);
        return this;
    }

    /** A line that is not in the legend. */
    public Chart line(Pen pen, double[] xs, double[] ys) {
        series("line", pen.colour(), xs, ys).setLineStyle(pen.stroke());
        return this;
    }

    /** Shades the space between two curves. */
    public Chart band(Color colour, double[] xs, double[] lower, double[] upper) {
        int count = xs.length;
        double[] aroundX = new double[2 * count];
        double[] aroundY = new double[2 * count];
        Arrays.setAll(aroundX, i -> xs[i < count ? i : 2 * count - 1 - i]);
        Arrays.setAll(aroundY, i -> i < count ? lower[i] : upper[2 * count - 1 - i]);
        series("band", CLEAR, aroundX, aroundY)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                .setFillColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY));
        return this;
    }

    private XYSeries series(String name, Color colour, double[] xs, double[] ys) {
        XYSeries series = chart.addSeries(
                name + chart.getSeriesCollection().size(),
                Arrays.stream(xs).map(x::shown).toArray(),
                Arrays.stream(ys).map(y::shown).toArray());
        series.setMarker(SeriesMarkers.NONE).setLineColor(colour).setShowInLegend(false);
        return series;
    }

    public Picture picture(int width, int height) {
        return new Picture(width, height, graphics -> chart.paint(graphics, width, height));
    }

    XYStyler style() {
        return chart.getStyler();
    }

    /** Where the space between the axes lies in a picture of this size. */
    Rectangle2D plotArea(int width, int height) {
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        chart.paint(scratch, width, height);
        scratch.dispose();
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(
                chart.getScreenXFromChart(x.shown(x.at(0))),
                chart.getScreenYFromChart(y.shown(y.at(0))),
                chart.getScreenXFromChart(x.shown(x.at(1))),
                chart.getScreenYFromChart(y.shown(y.at(1))));
        return area;
    }
}
