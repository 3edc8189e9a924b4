/** Kinetic Monte Carlo for annihilation rates that vary in space and time. */
@SuppressWarnings("requires-automatic") // JTS names its module in the manifest only.
module org.firstpassage.kmc {
    requires transitive org.firstpassage.series;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires org.locationtech.jts;
    requires static org.jspecify;

    exports org.firstpassage.kmc;
}
