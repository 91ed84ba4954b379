export interface Complex {
  re: number;
  im: number;
}

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

export function plus(a: Complex, b: Complex): Complex {
  return complex(a.re + b.re, a.im + b.im);
}

export function minus(a: Complex, b: Complex): Complex {
  return complex(a.re - b.re, a.im - b.im);
}

export function scaled(a: Complex, factor: number): Complex {
  return complex(a.re * factor, a.im * factor);
}

export function times(a: Complex, b: Complex): Complex {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function over(a: Complex, b: Complex): Complex {
  const size = Math.max(Math.abs(b.re), Math.abs(b.im));
  const [re, im] = [b.re / size, b.im / size];
  return scaled(times(a, complex(re, -im)), 1 / (size * (re * re + im * im)));
}

export function exp({ re, im }: Complex): Complex {
  const size = Math.exp(re);
  return complex(size * Math.cos(im), size * Math.sin(im));
}

export function log({ re, im }: Complex): Complex {
  return complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re));
}
