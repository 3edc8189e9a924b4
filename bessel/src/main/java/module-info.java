/** Bessel functions of real order and their zeros. */
@SuppressWarnings("module") // The module that shares Debye's polynomials is compiled later.
module org.firstpassage.bessel {
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;

    exports org.firstpassage.bessel;
    exports org.firstpassage.bessel.debye to
            org.firstpassage.series;
}
