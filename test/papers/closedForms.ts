/** Reproduction numbers derived by hand, as [rodents, people]. */
export const CLOSED_FORMS = {
  'enagi-2019': (v) => {
    const [a, i, t] = [v.eta, v.gamma, v.kappa].map((rate) => rate + v.phi + v.mu_1);
    const reach = (v.beta * v.Lambda_1 * v.alpha) / (v.mu_1 * (v.alpha + v.mu_1));
    const days = (1 - v.rho) / a + v.rho / i + (v.delta * (((1 - v.rho) * v.eta) / a + (v.rho * v.gamma) / i)) / t;
    return [(v.lambda * v.Lambda_2) / (v.nu + v.mu_2) ** 2, reach * days];
  },
  osisiogu: (v) => [
    (v.beta_1 * v.pi_R) / v.mu_R ** 2,
    (v.beta_2 * v.alpha * v.pi_H) / (v.mu_H * (v.mu_H + v.alpha) * (v.mu_H + v.delta + v.phi)),
  ],
  'eli-2022': (v) => [
    v.beta_V / (v.mu_2 + v.delta_2),
    ((1 - v.epsilon * v.tau) * Math.sqrt(v.c_1 * v.c_2 * v.alpha_1 * v.alpha_2 * v.theta * (1 - v.theta))) /
      (v.mu_1 + v.delta_1 + v.gamma),
  ],
};
