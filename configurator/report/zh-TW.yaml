Critical speed: 危險速度
