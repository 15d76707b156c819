//! What differs between the hosts, as far as the shell must know.

use super::action::Action;

#[derive(Default)]
pub struct Host {
    /// The actions that the host itself carries out, such as quitting.
    pub actions: &'static [Action],
    /// What the help says about this host.
    pub advice: Vec<&'static str>,
}
