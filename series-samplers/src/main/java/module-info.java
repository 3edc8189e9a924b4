/** First-passage laws of diffusion in simple shapes, their samplers, and the escape tables. */
@SuppressWarnings("module") // The KMC module is built after this one.
module org.firstpassage.series {
    requires transitive org.apache.commons.rng.api;
    requires transitive org.apache.commons.statistics.distribution;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.firstpassage.bessel;
    requires static org.jspecify;

    exports org.firstpassage.series;
    exports org.firstpassage.series.random to
            org.firstpassage.kmc;
}
